import type {
  Accepts,
  Clashes,
  CompileError,
  Covers,
  Excused,
  IfDistinct,
  IfTagged,
  Keeping,
  Missing,
  Mode,
  Once,
  Pinned,
  ResultsOf,
  Returned,
  Selector,
  Side,
  SideOf,
  SourceFor,
  Unpinned,
} from '@match2/core/internal'
import type { Fallback, Guarded, GuardOf, Handler, HandlerOf, Selected, SelectedEither, TakenFrom } from './reach.js'
import type { AllPairs, Equal, Needed, PairLabels, Row, Unequal, Without } from './rows.js'
import type { AfterTable, CheckedTable, TableHints } from './table-types.js'

export type Match2Start<A, B, Built extends boolean, Extra extends readonly unknown[]> = [A] extends [unknown]
  ? Begin<SideOf<A, '_tag'>, SideOf<B, '_tag'>, Unpinned<Built, Extra>, 'start'>
  : never

type Begin<Left extends Side, Right extends Side, How extends Mode, Stage> = Match2<
  Left,
  Right,
  AllPairs<Left['members'][0], Right['members'][0]>,
  never,
  How,
  Stage
>

type Step<Left extends Side, Right extends Side, Signature> = IfTagged<Left['untagged'] | Right['untagged'], Signature>

type Closed<Left extends Side, Right extends Side, How extends Mode, Result> = How['built'] extends true
  ? (a: Left['value'], b: Right['value'], ...extra: How['extra']) => Returned<How, Result>
  : Returned<How, Result>

/** The pairs that a case leaves open. The conditional waits for `L` and `R`, so that the rows are walked once. */
type After<Open extends Row, L, R> = [L, R] extends [unknown, unknown] ? Without<Open, Covers<L>, Covers<R>> : never

type AfterEither<Open extends Row, L, R> = [L, R] extends [unknown, unknown] ? After<After<Open, L, R>, R, L> : never

/**
 * A match on a pair that is not closed yet. It is exported so that declaration files can name it; its type
 * arguments are the compiler's bookkeeping, not for writing by hand.
 */
export interface Match2<
  Left extends Side,
  Right extends Side,
  Open extends Row,
  Result,
  How extends Mode,
  Stage = 'cases',
> {
  /** For the compiler alone. Without it, a builder would pass for one whose handlers return less. */
  readonly '~result'?: Result

  /** For the lint plug-in, which writes the missing cases. */
  readonly '~gaps'?: {
    boxes: Needed<Open, Left, Right>
    tags: [Exclude<Left['members'][0], Excused<Left>>, Exclude<Right['members'][0], Excused<Right>>]
    names: [Left['names'], Right['names']]
  }

  /** Says where the tags are, for both sides or for each: in a property other than `_tag`, or known to an adapter. */
  by: Stage extends 'start'
    ? {
        <const Source extends SourceFor<Left['value']> & SourceFor<Right['value']>>(
          source: Source & Accepts<Source, Left['value'] | Right['value']>,
        ): Begin<SideOf<Left['value'], Source>, SideOf<Right['value'], Source>, How, 'by'>
        <const LeftSource extends SourceFor<Left['value']>, const RightSource extends SourceFor<Right['value']>>(
          left: LeftSource & Accepts<LeftSource, Left['value']>,
          right: RightSource & Accepts<RightSource, Right['value']>,
        ): Begin<SideOf<Left['value'], LeftSource>, SideOf<Right['value'], RightSource>, How, 'by'>
      }
    : CompileError<'.by() must come first'>

  /** Fixes the result type, which is otherwise the union of the handlers' results. */
  returns: Stage extends 'cases'
    ? CompileError<'.returns() must come once, before the cases'>
    : Step<Left, Right, <Pin>() => Match2<Left, Right, Open, never, Pinned<How, Pin>>>

  /** A case. Each side is a tag, a list of tags, or `_`. */
  with: Step<
    Left,
    Right,
    <const L extends Selector<Left['names']>, const R extends Selector<Right['names']>, Out>(
      left: L,
      right: R,
      handler: HandlerOf<Selected<Left, Right, Open, L, R>, How, Out>,
    ) => Match2<Left, Right, After<Open, L, R>, Result | Out, How>
  >

  /** A case that applies only if its guard holds. It covers nothing. */
  when: Step<
    Left,
    Right,
    <const L extends Selector<Left['names']>, const R extends Selector<Right['names']>, Guard, Out>(
      left: L,
      right: R,
      guard: Keeping<Guard, GuardOf<Selected<Left, Right, Open, L, R>, How>>,
      handler: HandlerOf<Guarded<Selected<Left, Right, Open, L, R>, Guard>, How, Out>,
    ) => Match2<Left, Right, Open, Result | Out, How>
  >

  /** A case for both orders. The handler gets the values in the order named; `flip` mends its result if they came swapped. */
  either: Step<
    Left,
    Right,
    <const L extends Selector<Left['names']>, const R extends Selector<Right['names']>, Out, Flipped = never>(
      left: L,
      right: R,
      handler: HandlerOf<SelectedEither<Left, Right, Open, L, R>, How, Out>,
      options?: { readonly flip?: (result: Returned<How, NoInfer<Out>>) => Returned<How, Flipped> },
    ) => Match2<Left, Right, AfterEither<Open, L, R>, Result | Out | Flipped, How>
  >

  /** A case for every pair of unequal tags. */
  different: Step<
    Left,
    Right,
    <Out>(
      handler: HandlerOf<TakenFrom<Left, Right, Unequal<Open>, unknown, unknown>, How, Out>,
    ) => Match2<Left, Right, Equal<Open>, Result | Out, How>
  >

  /** Many cases as a table of rows, for string and number tags. A handler may take a whole row. Named keys beat `[_]`. */
  cases: Step<
    Left,
    Right,
    IfDistinct<
      Clashes<Left> | Clashes<Right>,
      <Table extends TableHints<Left, Right, Open, How> | object>(
        table: Table & Once<Table, CheckedTable<Left, Right, Open, How, Table>>,
      ) => Match2<Left, Right, AfterTable<Open, Table>, Result | ResultsOf<Table>, How>
    >
  >

  /** Closes the match, and compiles only if every pair is covered. `onUnknown` gets tags that the types do not list. */
  exhaustive: Step<
    Left,
    Right,
    [Needed<Open, Left, Right>] extends [never]
      ? {
          (): Closed<Left, Right, How, Result>
          <Out>(onUnknown: Handler<Left['value'], Right['value'], How, Out>): Closed<Left, Right, How, Result | Out>
        }
      : Missing<PairLabels<Needed<Open, Left, Right>>>
  >

  /** Closes the match with a handler for all that is left. */
  otherwise: Step<
    Left,
    Right,
    <Out>(
      handler: Fallback<TakenFrom<Left, Right, Open, unknown, unknown>, How, Out>,
    ) => Closed<Left, Right, How, Result | Out>
  >
}
