import type {
  Covers,
  Deferred,
  GuardedLeft,
  GuardedRight,
  Mode,
  Narrow,
  Reaches,
  Returned,
  Side,
  Unreachable,
} from '@match2/core/internal'
import type { PairLabels, Row, Within, Without } from './rows.js'

export type Handler<A, B, How extends Mode, Out> = (a: A, b: B, ...extra: How['extra']) => Returned<How, Out>

/** What a case gets: the values of its two sides, and `unknown` or the error that it is unreachable. */
export interface Taken {
  left: unknown
  right: unknown
  check: unknown
}

/** A handler that is allowed even if nothing can reach it. */
export type Fallback<Case extends Taken, How extends Mode, Out> = Handler<Case['left'], Case['right'], How, Out>

export type HandlerOf<Case extends Taken, How extends Mode, Out> = Handler<Case['left'], Case['right'], How, Out> &
  Case['check']

export type GuardOf<Case extends Taken, How extends Mode> = (
  a: Case['left'],
  b: Case['right'],
  ...extra: How['extra']
) => boolean

/** What a case gets from the open pairs that it hits. If it hits none it gets all that it names, to have one error. */
export type TakenFrom<Left extends Side, Right extends Side, Hit extends Row, Lefts, Rights> = [Hit] extends [never]
  ? { left: Narrow<Left, Lefts>; right: Narrow<Right, Rights>; check: Unreachable<PairLabels<[Lefts, Rights]>> }
  : { left: Narrow<Left, Hit[0]>; right: Narrow<Right, Hit[1]>; check: unknown }

export type TakenBy<Left extends Side, Right extends Side, Open extends Row, Lefts, Rights> = TakenFrom<
  Left,
  Right,
  Within<Open, Lefts, Rights>,
  Lefts,
  Rights
>

/** What `.with(L, R, …)` gets. */
export type Selected<Left extends Side, Right extends Side, Open extends Row, L, R> = Deferred<
  L,
  R,
  Taken,
  { type: TakenBy<Left, Right, Open, Reaches<L>, Reaches<R>> }
>

/** What the handler of a `.when` gets. */
export interface Guarded<Case extends Taken, Guard> {
  left: GuardedLeft<Guard, Case['left']>
  right: GuardedRight<Guard, Case['right']>
  check: Case['check']
}

/** What `.either(L, R, …)` gets, from the pairs that come in its order and those that come swapped. */
export type SelectedEither<Left extends Side, Right extends Side, Open extends Row, L, R> = Deferred<
  L,
  R,
  Taken,
  {
    type: BothWays<
      Left,
      Right,
      Within<Open, Reaches<L>, Reaches<R>>,
      Within<Without<Open, Covers<L>, Covers<R>>, Reaches<R>, Reaches<L>>,
      TakenFrom<Left, Right, never, Reaches<L>, Reaches<R>>
    >
  }
>

type BothWays<Left extends Side, Right extends Side, Straight extends Row, Swapped extends Row, IfNone> = [
  Straight | Swapped,
] extends [never]
  ? IfNone
  : {
      left: Narrow<Left, Straight[0]> | Narrow<Right, Swapped[1]>
      right: Narrow<Right, Straight[1]> | Narrow<Left, Swapped[0]>
      check: unknown
    }
