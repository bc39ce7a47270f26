import type { CaseGuard, CaseHandler, Guarded } from '../cases/handler-types.js'
import type { Mistaken, Mode, Pinned, Unchecked, Unpinned } from '../cases/mode.js'
import type { ModeAfter } from '../cases/reach.js'
import type { Covers, Selector } from '../cases/selector-types.js'
import type { ByStep, CaseStep, ExhaustiveStep, OtherwiseStep, ReturnsStep, TableStep } from '../cases/step-types.js'
import type { AnyTable, CheckedLate, KeysCover, ModeAfterTable, ResultsOf } from '../cases/table-types.js'
import type { Label } from '../errors/compile-error.js'
import type { CheckedKey, LaterKeys, WrittenKeys } from '../keys/checked-key.js'
import type { KeysBy } from '../many/steps.js'
import type { CheckedSource, Suits } from '../sides/checked-source.js'
import type { Stated } from '../sides/no-tag.js'
import type { NeededTags, OptionalTags, Side } from '../sides/side.js'
import type { SideAgain, SideOf } from '../sides/side-of.js'
import type { ReachOf, Selected } from './reach.js'
import type { CheckedTable, TableHints, WildcardHint } from './table-types.js'

export type MatchStart<Value, Built extends boolean, Extra extends readonly unknown[]> = Start<
  Value,
  '_tag',
  Unpinned<Built, Extra>,
  'start'
>

/**
 * For a generic value this waits, so a function that returns it gives an exact builder at each call. Steps can be called
 * on it all the same: the compiler then uses the first branch, with `unknown` for `Now`.
 */
type Start<Value, Source, How extends Mode, Stage> = [Value, 'now'] extends [unknown, infer Now]
  ? Begin<SideOf<Value, Source, Now>, How, Stage>
  : never

type Restart<Of extends Side, How extends Mode> = [Of['value'], 'now'] extends [unknown, infer Now]
  ? Begin<SideAgain<Of, Now>, How, 'cases'>
  : never

type Begin<Of extends Side, How extends Mode, Stage> = Match<Of, Of['members'][0], never, How, Stage>

/** It waits for the call, or the checker would go through the open tags for each try at the arguments. */
type OpenAfter<Open, Tags, Now> = Now extends unknown ? Exclude<Open, Covers<Tags>> : never

type Broken<How extends Mode> = Begin<SideOf<Unchecked, '_tag'>, Mistaken<How>, 'by'>

/**
 * A match on one value that is not closed yet. It is exported so that declaration files can name it; let the compiler
 * infer its type arguments.
 */
export interface Match<Of extends Side, Open, Result, How extends Mode, Stage = 'cases'> {
  /** For the compiler alone. It keeps builders with different results apart. */
  readonly '~result'?: Result

  /** For the lint plug-in, which writes the missing cases. */
  readonly '~gaps'?: {
    untagged?: 'can be named'
    boxes: [Exclude<Open, OptionalTags<Of>>] extends [never] ? never : [Exclude<Open, OptionalTags<Of>>]
    tags: [NeededTags<Of>]
    names: [Of['names']]
  }

  /** Says where the tag is, if not in `_tag`. */
  by: ByStep<
    Stage,
    {
      /** Says where the tag is: `'type'`, a path such as `['meta', 'kind']`, or an adapter. */
      <const Source>(
        source: CheckedSource<Source, [Of['value']]>,
      ): Suits<Source, [Of['value']]> extends true ? Start<Of['value'], Stated<Source>, How, 'by'> : Broken<How>
      /** Names two to eight properties or paths. Each case then has a tag, a list of tags or `_` for each of them. */
      <
        const A,
        const B,
        C = never,
        D = never,
        E = never,
        F = never,
        G = never,
        H = never,
        const Later extends unknown[] = WrittenKeys<[C, D, E, F, G, H]>,
      >(
        first: CheckedKey<A, Of['value']>,
        second: CheckedKey<B, Of['value']>,
        ...later: LaterKeys<Later, Of['value']>
      ): KeysBy<Of['value'], [A, B, ...Later], How>
    },
    Broken<How>
  >

  /** Sets the result type, which is otherwise the union of the handlers' results. */
  returns: ReturnsStep<
    Stage,
    /** Sets the result type: every handler must return a `Pin`. */
    <Pin>() => Restart<Of, Pinned<How, Pin>>,
    Match<Of, Open, Result, How>
  >

  /** A case for a tag. */
  with: CaseStep<
    Of,
    How,
    /** A case: a tag, a list of tags or `_`, and then the handler, which gets the narrowed value. */
    <const Tags extends Selector<Of['names']>, Out = never, Now = 'now'>(
      tags: Tags,
      handler: CaseHandler<Selected<Of, Open, Tags>, How, Out>,
    ) => Match<Of, OpenAfter<Open, Tags, Now>, Result | Out, ModeAfter<How, Tags, Now>>,
    Broken<How>
  >

  /** A case with a guard. */
  when: CaseStep<
    Of,
    How,
    /** A case that applies only if its guard holds. It does not count towards `.exhaustive()`. */
    <const Tags extends Selector<Of['names']>, Given = unknown, Out = never, Now = 'now'>(
      tags: Tags,
      guard: CaseGuard<Selected<Of, Open, Tags>, How, Given>,
      handler: CaseHandler<Guarded<Selected<Of, Open, Tags>, Given>, How, Out>,
    ) => Match<Of, Open, Result | Out, ModeAfter<How, Tags, Now>>,
    Broken<How>
  >

  /** Many cases as a table, for string and number tags. `[_]` takes the tags that have no key. */
  cases: TableStep<
    Of,
    /** Many cases as a table: `{ Circle: handler, [_]: handler }`. */
    <Keys extends PropertyKey, Table extends AnyTable<TableHints<Of, How>>>(
      table: Table & WildcardHint<Of, Open, How, Keys> & CheckedLate<Table, CheckedTable<Of, Open, How, Table>>,
    ) => Match<Of, Exclude<Open, KeysCover<Table>>, Result | ResultsOf<Table>, ModeAfterTable<How, Table, [Of]>>,
    Broken<How>
  >

  /** Closes the match, and compiles only if every tag is covered. `onUnknown` gets tags that the types do not list. */
  exhaustive: ExhaustiveStep<Of, [value: Of['value']], How, Result, Label<Exclude<Open, OptionalTags<Of>>>>

  /** Closes the match with a handler for all that is left. */
  otherwise: OtherwiseStep<Of, Stage, [value: Of['value']], How, Result, ReachOf<Of, Open, unknown>>
}
