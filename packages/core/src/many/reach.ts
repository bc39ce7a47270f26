import type { Box, BoxesAvoiding, BoxesWithin, BoxesWithout } from '../boxes/boxes.js'
import type { BoxLabels } from '../boxes/labels.js'
import type { Unchecked } from '../cases/mode.js'
import type { Dead, Impossible, Selecting } from '../cases/reach.js'
import type { Covers, Reaches } from '../cases/selector-types.js'
import type { IsNever, Or } from '../checker/checks.js'
import type { AllowedBoxes, KeySide, NarrowedValue } from '../keys/sides.js'
import type { HiddenTags, Narrow, OptionalTags, Side } from '../sides/side.js'

/** The arguments of a handler before they are narrowed: a value for each side, or the one value of several keys. */
export type MatchedValues<Sides extends Side[]> = Sides[0] extends KeySide
  ? [value: Sides[0]['value']]
  : { [Place in keyof Sides]: Sides[Place]['value'] }

/** What a case gets from what is open. A dead one gets all that it names, or its handler's body would add errors. */
export type BoxReach<
  Sides extends Side[],
  Open extends Box,
  Tags extends Box,
  Hit extends Box = BoxesWithin<Open, Tags>,
> = Sides[0] extends KeySide
  ? KeysReach<Sides, Tags, Hit>
  : [Hit] extends [never]
    ? { values: NarrowedValues<Sides, Tags>; check: Dead<BoxLabels<Tags>> }
    : { values: NarrowedValues<Sides, Or<BoxesAvoiding<Hit, HiddenTagsOfEach<Sides, Tags>>, Hit>>; check: unknown }

type KeysReach<Sides extends Side[], Tags extends Box, Hit extends Box> = [Hit] extends [never]
  ? IsNever<BoxesWithin<AllowedBoxes<Sides>, Tags>> extends true
    ? { values: [value: Unchecked]; check: Impossible<BoxLabels<Tags>> }
    : { values: [value: NarrowedValue<Sides, Tags>]; check: Dead<BoxLabels<Tags>> }
  : { values: [value: NarrowedValue<Sides, Hit>]; check: unknown }

type NarrowedValues<Sides extends Side[], Hit extends Box> = {
  [Place in keyof Sides]: Narrow<Sides[Place], Hit[Place & keyof Hit]>
}

/** A `_` sees the tags that no value can have only if nothing else is left. */
type HiddenTagsOfEach<Sides extends Side[], Tags extends Box> = {
  [Place in keyof Sides]: HiddenTags<Sides[Place], Tags[Place & keyof Tags]>
}

/** A tuple with a place for each value. The `infer` shows the checker that it is one. */
type Arity<Sides extends Side[]> = (Sides[0] extends KeySide ? [value: unknown] : Sides) extends infer Like extends
  unknown[]
  ? Like
  : never

/** What a case with these selectors gets. */
export type SelectedBoxes<Sides extends Side[], Open extends Box, Selectors extends unknown[]> = Selecting<
  Selectors[number],
  Arity<Sides>,
  {
    type: BoxReach<
      Sides,
      Open,
      { [Place in keyof Selectors]: Reaches<Selectors[Place], Extract<Sides[Place & keyof Sides], Side>> }
    >
  }
>

/** The boxes that a case leaves open. The conditional waits for the selectors, so that the boxes are walked once. */
export type BoxesAfter<Open extends Box, Selectors extends unknown[]> = [Selectors[number]] extends [unknown]
  ? BoxesWithout<Open, { [Place in keyof Selectors]: Covers<Selectors[Place]> }>
  : never

/** The open boxes that need a case. */
export type NeededBoxes<Open extends Box, Sides extends Side[]> = BoxesAvoiding<
  Open,
  { [Place in keyof Sides]: OptionalTags<Sides[Place]> }
>
