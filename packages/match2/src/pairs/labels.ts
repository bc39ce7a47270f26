import type { IsSeveral, Label } from '@match2/core/internal'
import type { Row, Without } from './rows.js'

/** `PairLabels<['A', 'X' | 'Y']>` is `'A × X' | 'A × Y'`. */
export type PairLabels<Rows extends Row> = Rows extends unknown ? `${Label<Rows[0]>} × ${Label<Rows[1]>}` : never

/**
 * Names the missing pairs among all `Lefts` and `Rights`. A whole row or column is one entry, `'Ray × _'` or
 * `'_ × Ray'`, so that a forgotten kind does not crowd the other gaps out of the message.
 */
export type GapLabels<Gaps extends Row, Lefts, Rights> = [Gaps] extends [never]
  ? never
  : [IsSeveral<Lefts>, IsSeveral<Rights>] extends [true, true]
    ? Grouped<Gaps, WholeRows<Gaps, Rights>, [Lefts] extends [Gaps[0]] ? Exclude<Rights, Lacking<Gaps, Rights>> : never>
    : PairLabels<Gaps>

type WholeRows<Gaps extends Row, Rights> = Gaps extends unknown ? ([Rights] extends [Gaps[1]] ? Gaps[0] : never) : never

/** The right tags that some row does not have. */
type Lacking<Gaps extends Row, Rights> = Gaps extends unknown ? Exclude<Rights, Gaps[1]> : never

/** Where the whole rows are all that is missing, the columns would only say it again. */
type Grouped<Gaps extends Row, Rows, Columns, Rest extends Row = Without<Gaps, Rows, unknown>> = [Rest] extends [never]
  ? `${Label<Rows>} × _`
  : `${Label<Rows>} × _` | `_ × ${Label<Columns>}` | PairLabels<Without<Rest, unknown, Columns>>
