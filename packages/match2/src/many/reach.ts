import type { Covers, Dead, Excused, Narrow, Reaches, Selecting, Side, Unseen } from '@match2/core/internal'
import type { Avoiding, Box, Within, Without } from './boxes.js'
import type { BoxLabels } from './labels.js'

/** What a case gets from what is open. A dead one gets all that it names, or its handler's body would add errors. */
export type ReachOf<Sides extends Side[], Open extends Box, Tags extends Box, Hit extends Box = Within<Open, Tags>> = [
  Hit,
] extends [never]
  ? { values: Reached<Sides, Tags>; check: Dead<BoxLabels<Tags>> }
  : { values: Reached<Sides, Or<Avoiding<Hit, Hidden<Sides, Tags>>, Hit>>; check: unknown }

type Reached<Sides extends Side[], Hit extends Box> = {
  [Place in keyof Sides]: Narrow<Sides[Place], Hit[Place & keyof Hit]>
}

/** A `_` sees the tags that no value can have only if nothing else is left. */
type Hidden<Sides extends Side[], Tags extends Box> = {
  [Place in keyof Sides]: Unseen<Sides[Place], Tags[Place & keyof Tags]>
}

type Or<Boxes extends Box, IfNone extends Box> = [Boxes] extends [never] ? IfNone : Boxes

/** What a case with these selectors gets. */
export type Selected<Sides extends Side[], Open extends Box, Selectors extends unknown[]> = Selecting<
  Selectors[number],
  Sides,
  { type: ReachOf<Sides, Open, { [Place in keyof Selectors]: Reaches<Selectors[Place]> }> }
>

/** The boxes that a case leaves open. The conditional waits for the selectors, so that the boxes are walked once. */
export type After<Open extends Box, Selectors extends unknown[]> = [Selectors[number]] extends [unknown]
  ? Without<Open, { [Place in keyof Selectors]: Covers<Selectors[Place]> }>
  : never

/** The open boxes that need a case. */
export type Needed<Open extends Box, Sides extends Side[]> = Avoiding<
  Open,
  { [Place in keyof Sides]: Excused<Sides[Place]> }
>
