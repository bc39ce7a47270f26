import type {
  AnyTable,
  ByStep,
  CaseGuard,
  CaseHandler,
  CaseStep,
  CheckedLate,
  CheckedSource,
  ComparingStep,
  Covers,
  ExhaustiveStep,
  Guarded,
  Mistaken,
  Mode,
  ModeAfter,
  ModeAfterTable,
  NeededTags,
  OtherwiseStep,
  Pinned,
  ResultsOf,
  Returned,
  ReturnsStep,
  Selector,
  Side,
  SideAgain,
  SideOf,
  Stated,
  Suits,
  TableStep,
  Unchecked,
  Unpinned,
} from '@match2/core/internal'
import type { GapLabels } from './labels.js'
import type { ReachFrom, Selected, SelectedDifferent, SelectedEither } from './reach.js'
import type { AllPairs, Equal, Needed, Row, Without } from './rows.js'
import type { AfterTable, CheckedTable, TableHints } from './table-types.js'

export type Match2Start<A, B, Built extends boolean, Extra extends readonly unknown[]> = Start<
  A,
  B,
  '_tag',
  '_tag',
  Unpinned<Built, Extra>,
  'start'
>

/** For generic values this waits, as `Start` in core's `single/steps.ts` explains. */
type Start<A, B, LeftSource, RightSource, How extends Mode, Stage> = [A, B, 'now'] extends [unknown, unknown, infer Now]
  ? Begin<SideOf<A, LeftSource, Now>, SideOf<B, RightSource, Now>, How, Stage>
  : never

type Restart<Left extends Side, Right extends Side, How extends Mode> = [Left['value'], Right['value'], 'now'] extends [
  unknown,
  unknown,
  infer Now,
]
  ? Begin<SideAgain<Left, Now>, SideAgain<Right, Now>, How, 'cases'>
  : never

type By<A, B, LeftSource, RightSource, How extends Mode> = Suits<LeftSource, [A]> | Suits<RightSource, [B]> extends true
  ? Start<A, B, Stated<LeftSource>, Stated<RightSource>, How, 'by'>
  : Broken<How>

type Begin<Left extends Side, Right extends Side, How extends Mode, Stage> = Match2<
  Left,
  Right,
  AllPairs<Left['members'][0], Right['members'][0]>,
  never,
  How,
  Stage
>

type Broken<How extends Mode> = Begin<SideOf<Unchecked, '_tag'>, SideOf<Unchecked, '_tag'>, Mistaken<How>, 'by'>

/** The pairs that a case leaves open. The conditional waits for `L` and `R`, so that the rows are walked once. */
type After<Open extends Row, L, R> = [L, R] extends [unknown, unknown] ? Without<Open, Covers<L>, Covers<R>> : never

type AfterEither<Open extends Row, L, R, Options> = [L, R, 'when'] extends [unknown, unknown, Options]
  ? Open
  : After<After<Open, L, R>, R, L>

/** Infers the keys of an object and asks nothing of it, so that a misspelled option is still an error. */
type KeysInto<Keys extends PropertyKey> = [Keys] extends [PropertyKey] ? unknown : Record<Keys, unknown>

/**
 * A match on a pair that is not closed yet. It is exported so that declaration files can name it; let the compiler
 * infer its type arguments.
 */
export interface Match2<
  Left extends Side,
  Right extends Side,
  Open extends Row,
  Result,
  How extends Mode,
  Stage = 'cases',
> {
  /** For the compiler alone. It keeps builders with different results apart. */
  readonly '~result'?: Result

  /** For the lint plug-in, which writes the missing cases. */
  readonly '~gaps'?: {
    untagged?: 'can be named'
    boxes: Needed<Open, Left, Right>
    tags: [NeededTags<Left>, NeededTags<Right>]
    names: [Left['names'], Right['names']]
  }

  /** Says where the tags are, if not in `_tag`. */
  by: ByStep<
    Stage,
    {
      /** Says where all the tags are: `'type'`, a path such as `['meta', 'kind']`, or an adapter. */
      <const Source>(
        source: CheckedSource<Source, [Left['value']] | [Right['value']]>,
      ): By<Left['value'], Right['value'], Source, Source, How>
      /** Says where the tag of each value is: in a property, at a path, or known to an adapter. */
      <const LeftSource, const RightSource>(
        left: CheckedSource<LeftSource, [Left['value']]>,
        right: CheckedSource<RightSource, [Right['value']]>,
      ): By<Left['value'], Right['value'], LeftSource, RightSource, How>
    },
    Broken<How>
  >

  /** Sets the result type, which is otherwise the union of the handlers' results. */
  returns: ReturnsStep<
    Stage,
    /** Sets the result type: every handler must return a `Pin`. */
    <Pin>() => Restart<Left, Right, Pinned<How, Pin>>,
    Match2<Left, Right, Open, Result, How>
  >

  /** A case for two tags. */
  with: CaseStep<
    Left | Right,
    How,
    /** A case: for each value a tag, a list of tags or `_`, and then the handler, which gets both, narrowed. */
    <const L extends Selector<Left['names']>, const R extends Selector<Right['names']>, Out = never, Now = 'now'>(
      left: L,
      right: R,
      handler: CaseHandler<Selected<Left, Right, Open, L, R>, How, Out>,
    ) => Match2<Left, Right, After<Open, L, R>, Result | Out, ModeAfter<How, L | R, Now>>,
    Broken<How>
  >

  /** A case with a guard. */
  when: CaseStep<
    Left | Right,
    How,
    /** A case that applies only if its guard holds. It does not count towards `.exhaustive()`. */
    <
      const L extends Selector<Left['names']>,
      const R extends Selector<Right['names']>,
      Given = unknown,
      Out = never,
      Now = 'now',
    >(
      left: L,
      right: R,
      guard: CaseGuard<Selected<Left, Right, Open, L, R>, How, Given>,
      handler: CaseHandler<Guarded<Selected<Left, Right, Open, L, R>, Given>, How, Out>,
    ) => Match2<Left, Right, Open, Result | Out, ModeAfter<How, L | R, Now>>,
    Broken<How>
  >

  /** A case for both orders. */
  either: CaseStep<
    Left | Right,
    How,
    // `Options` is the keys of the options, which are known before the handler is typed. Until then `Out` is its
    // default, which every declared `flip` takes.
    /**
     * A case for both orders. The handler gets the values in the order named.
     *
     * @param options - `flip` changes the result if the values came swapped. `when` is a guard, which gets them in the
     * order named too. With a guard, the case does not count towards `.exhaustive()`.
     */
    <
      const L extends Selector<Left['names']>,
      const R extends Selector<Right['names']>,
      Out = Returned<How, Unchecked>,
      Flipped = never,
      Options extends PropertyKey = never,
      Given = unknown,
      Now = 'now',
    >(
      left: L,
      right: R,
      handler: CaseHandler<Guarded<SelectedEither<Left, Right, Open, L, R, Options>, Given>, How, Out>,
      options?: {
        readonly flip?: (result: Returned<How, NoInfer<Out>>) => Returned<How, Flipped>
        readonly when?: CaseGuard<SelectedEither<Left, Right, Open, L, R, Options>, How, Given>
      } & KeysInto<Options>,
    ) => Match2<Left, Right, AfterEither<Open, L, R, Options>, Result | Out | Flipped, ModeAfter<How, L | R, Now>>,
    Broken<How>
  >

  /** A case for every pair of unequal tags. */
  different: ComparingStep<
    Left | Right,
    /** A case for every pair of unequal tags, whose handler gets both values. */
    <Out = never>(
      handler: CaseHandler<SelectedDifferent<Left, Right, Open>, How, Out>,
    ) => Match2<Left, Right, Equal<Open>, Result | Out, How>,
    Broken<How>
  >

  /** Many cases as a table, for string and number tags. `[_]` takes the tags that have no key. */
  cases: TableStep<
    Left | Right,
    /** Many cases as a table of rows: `{ Circle: { Rect: handler }, [_]: handler }`. A handler may take a whole row. */
    <Table extends AnyTable<TableHints<Left, Right, Open, How>>>(
      table: Table & CheckedLate<Table, CheckedTable<Left, Right, Open, How, Table>>,
    ) => Match2<
      Left,
      Right,
      AfterTable<Open, Table>,
      Result | ResultsOf<Table>,
      ModeAfterTable<How, Table, [Left, Right]>
    >,
    Broken<How>
  >

  /** Closes the match, and compiles only if every pair is covered. `onUnknown` gets tags that the types do not list. */
  exhaustive: ExhaustiveStep<
    Left | Right,
    [a: Left['value'], b: Right['value']],
    How,
    Result,
    GapLabels<Needed<Open, Left, Right>, NeededTags<Left>, NeededTags<Right>>
  >

  /** Closes the match with a handler for all that is left. */
  otherwise: OtherwiseStep<
    Left | Right,
    Stage,
    [a: Left['value'], b: Right['value']],
    How,
    Result,
    ReachFrom<Left, Right, Open, unknown, unknown>
  >
}
