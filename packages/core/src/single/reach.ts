import type { Dead, Selecting } from '../cases/reach.js'
import type { Reaches } from '../cases/selector-types.js'
import type { Label } from '../errors/compile-error.js'
import type { HiddenTags, Narrow, Side } from '../sides/side.js'

/** What a case gets from the open tags. An unreachable one gets all that it names, so that it has only the one error. */
export type ReachOf<Of extends Side, Open, Tags> = [Open & Tags] extends [never]
  ? { values: [value: Narrow<Of, Tags>]; check: Dead<Label<Tags>> }
  : { values: [value: Narrow<Of, Seen<Open & Tags, HiddenTags<Of, Tags>>>]; check: unknown }

/** A `_` sees the tags that no value can have only if nothing else is left. */
type Seen<Hit, Hidden> = [Hidden] extends [never] ? Hit : [Hit] extends [Hidden] ? Hit : Exclude<Hit, Hidden>

/** What `.with(Tags, …)` gets. */
export type Selected<Of extends Side, Open, Tags> = Selecting<
  Tags,
  [value: Of],
  { type: ReachOf<Of, Open, Reaches<Tags, Of>> }
>
