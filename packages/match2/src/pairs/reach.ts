import type { Covers, Dead, HiddenTags, Narrow, Or, Reaches, Selecting, Side } from '@match2/core/internal'
import type { PairLabels } from './labels.js'
import type { Avoiding, Row, Unequal, Within, Without } from './rows.js'

/** What a case gets from what is open. A dead one gets all that it names, or its handler's body would add errors. */
export type ReachFrom<Left extends Side, Right extends Side, Hit extends Row, Lefts, Rights> = [Hit] extends [never]
  ? { values: [a: Narrow<Left, Lefts>, b: Narrow<Right, Rights>]; check: Dead<PairLabels<[Lefts, Rights]>> }
  : Reached<Left, Right, Or<Seen<Left, Right, Hit, Lefts, Rights>, Hit>>

type Reached<Left extends Side, Right extends Side, Hit extends Row> = {
  values: [a: Narrow<Left, Hit[0]>, b: Narrow<Right, Hit[1]>]
  check: unknown
}

/** A `_` sees the tags that no value can have only if nothing else is left. */
type Seen<Left extends Side, Right extends Side, Hit extends Row, Lefts, Rights> = Avoiding<
  Hit,
  HiddenTags<Left, Lefts>,
  HiddenTags<Right, Rights>
>

export type ReachOf<Left extends Side, Right extends Side, Open extends Row, Lefts, Rights> = ReachFrom<
  Left,
  Right,
  Within<Open, Lefts, Rights>,
  Lefts,
  Rights
>

/**
 * What an entry of a table must accept. Its hint does not know the keys beside it, and so may hide a tag that no value
 * can have where nothing else is really left. Such an entry never runs, and may take anything.
 */
export interface EntryReach<Left extends Side, Right extends Side, Open extends Row, Lefts, Rights> {
  values: Reached<Left, Right, Seen<Left, Right, Within<Open, Lefts, Rights>, Lefts, Rights>>['values']
  check: ReachOf<Left, Right, Open, Lefts, Rights>['check']
}

/** What `.with(L, R, …)` gets. */
export type Selected<Left extends Side, Right extends Side, Open extends Row, L, R> = Selecting<
  L | R,
  [a: Left, b: Right],
  { type: ReachOf<Left, Right, Open, Reaches<L, Left>, Reaches<R, Right>> }
>

/** What `.different` gets. It has no selectors, hence `never`. */
export type SelectedDifferent<Left extends Side, Right extends Side, Open extends Row> = Selecting<
  never,
  [a: Left, b: Right],
  { type: ReachFrom<Left, Right, Unequal<Open>, unknown, unknown> }
>

/**
 * What `.either(L, R, …)` gets, from the pairs that come in its order and those that come swapped. A pair that fits both
 * ways comes swapped only after a guard has failed, so `Options` has the keys of the options.
 */
export type SelectedEither<Left extends Side, Right extends Side, Open extends Row, L, R, Options> = Selecting<
  L | R | Options,
  [a: Left, b: Right],
  {
    type: BothWays<
      Left,
      Right,
      Within<Open, Reaches<L, Left>, Reaches<R, Right>>,
      Within<'when' extends Options ? Open : Without<Open, Covers<L>, Covers<R>>, Reaches<R, Left>, Reaches<L, Right>>,
      Reaches<L, Left>,
      Reaches<R, Right>
    >
  }
>

type BothWays<
  Left extends Side,
  Right extends Side,
  Straight extends Row,
  Swapped extends Row,
  Firsts,
  Seconds,
  SeenStraight extends Row = Seen<Left, Right, Straight, Firsts, Seconds>,
  SeenSwapped extends Row = Seen<Left, Right, Swapped, Seconds, Firsts>,
> = [Straight | Swapped] extends [never]
  ? ReachFrom<Left, Right, never, Firsts, Seconds>
  : [SeenStraight | SeenSwapped] extends [never]
    ? InOrder<Left, Right, Straight, Swapped>
    : InOrder<Left, Right, SeenStraight, SeenSwapped>

type InOrder<Left extends Side, Right extends Side, Straight extends Row, Swapped extends Row> = {
  values: [
    a: Narrow<Left, Straight[0]> | Narrow<Right, Swapped[1]>,
    b: Narrow<Right, Straight[1]> | Narrow<Left, Swapped[0]>,
  ]
  check: unknown
}
