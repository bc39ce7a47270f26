import type { _ } from '@match2/core'
import type {
  BlankTags,
  CheckedEntry,
  Hint,
  IfKnown,
  IfPlain,
  KeyReaches,
  KeysCover,
  KeysFor,
  Mode,
  OtherKeys,
  Returned,
  Side,
} from '@match2/core/internal'
import type { EntryReach, ReachOf } from './reach.js'
import type { Row, Without } from './rows.js'

/** Gives editors the keys, and handlers their parameter types. `CheckedTable` does the checking. */
export type TableHints<Left extends Side, Right extends Side, Open extends Row, How extends Mode> = {
  [L in KeysFor<Left> | typeof _]?:
    | RowHint<ReachOf<Left, Right, Open, KeyReaches<L, BlankTags<Left>>, unknown>['values'], How>
    | ({
        [R in KeysFor<Right> | typeof _]?: Hint<
          ReachOf<Left, Right, Open, KeyReaches<L, BlankTags<Left>>, KeyReaches<R, BlankTags<Right>>>['values'],
          How
        >
      } & OtherKeys<Right>)
} & OtherKeys<Left>

/** Hides the methods of functions, which would blur the hint for a right tag such as `call`. */
interface RowHint<Values extends unknown[], How extends Mode>
  extends Record<'apply' | 'bind' | 'call' | 'toString', never> {
  (this: void, ...values: [...Values, ...How['extra']]): Returned<How, unknown>
}

/** The type that a table must have, given the keys that it has. */
export type CheckedTable<Left extends Side, Right extends Side, Open extends Row, How extends Mode, Table> = {
  [L in keyof Table]: IfKnown<
    Left,
    L,
    CheckedRow<
      Left,
      Right,
      L extends typeof _ ? AfterNamedRows<Open, Table> : Open,
      How,
      KeyReaches<L, BlankTags<Left>>,
      Table[L]
    >
  >
}

type CheckedRow<
  Left extends Side,
  Right extends Side,
  Open extends Row,
  How extends Mode,
  Lefts,
  Cells,
> = Cells extends Function
  ? CheckedEntry<EntryReach<Left, Right, Open, Lefts, unknown>, How, Cells>
  : Cells extends object
    ? {
        [R in keyof Cells]: IfKnown<
          Right,
          R,
          CheckedEntry<
            EntryReach<
              Left,
              Right,
              R extends typeof _ ? Without<Open, unknown, KeysCover<Cells, Exclude<keyof Cells, typeof _>>> : Open,
              Lefts,
              KeyReaches<R, BlankTags<Right>>
            >,
            How,
            Cells[R]
          >
        >
      } & IfPlain<Cells>
    : CheckedEntry<EntryReach<Left, Right, Open, Lefts, unknown>, How, Cells>

/** The right tags that a row of a table is sure to take. */
type RowCovers<Cells> = [Cells] extends [Function] ? unknown : KeysCover<Cells>

/** A table's rows as `[left tags, right tags]`. */
type CoveredRows<Table, Key> = Key extends keyof Table ? [KeysCover<Table, Key>, RowCovers<Table[Key]>] : never

type RightsFor<Covered extends Row, Left> = Covered extends unknown
  ? Left extends Covered[0]
    ? Covered[1]
    : never
  : never

type AfterRows<Open extends Row, Covered extends Row> = Open extends unknown
  ? Without<Open, unknown, RightsFor<Covered, Open[0]>>
  : never

type AfterNamedRows<Open extends Row, Table> = AfterRows<Open, CoveredRows<Table, Exclude<keyof Table, typeof _>>>

/** The pairs that a table leaves open. */
export type AfterTable<Open extends Row, Table> = AfterRows<Open, CoveredRows<Table, keyof Table>>
