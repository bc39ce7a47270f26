import type { IsLiteral, OptionalTags, Side, Unnamed } from '@match2/core/internal'

/**
 * A set of pairs is a union of rows: one left tag, with a union of right tags. A step then costs one pass over the
 * left tags, where a union of pairs would cost one over all pairs.
 *
 * A row is a box of two places (see `boxes/boxes.ts`) that never has to be split. Pairs have arithmetic of their own
 * because boxes cost two thirds more instantiations: the benchmark's type section has one table both ways.
 */
export type Row = [left: unknown, rights: unknown]

/** `AllPairs<'A' | 'B', 'X' | 'Y'>` is `['A', 'X' | 'Y'] | ['B', 'X' | 'Y']`. */
export type AllPairs<Lefts, Rights> = Lefts extends unknown ? RowOf<Lefts, Rights> : never

type RowOf<Left, Rights> = [Rights] extends [never] ? never : [Left, Rights]

/** `Within<['A', 'X' | 'Y'] | ['B', 'X'], unknown, 'Y'>` is `['A', 'Y']`. */
export type Within<Rows extends Row, Lefts, Rights> = Rows extends unknown
  ? Rows[0] & Lefts extends never
    ? never
    : RowOf<Rows[0] & Lefts, Rows[1] & Rights>
  : never

/** `Without<['A', 'X' | 'Y'] | ['B', 'X'], unknown, 'X'>` is `['A', 'Y']`. */
export type Without<Rows extends Row, Lefts, Rights> = Rows extends unknown
  ? Rows[0] extends Lefts
    ? RowOf<Rows[0], Exclude<Rows[1], Rights>>
    : Rows
  : never

/** The pairs that have none of these left tags and none of these right tags. */
export type Avoiding<Rows extends Row, Lefts, Rights> = [Lefts | Rights] extends [never]
  ? Rows
  : Without<Without<Rows, Lefts, unknown>, unknown, Rights>

/** The pairs whose tags may be equal: `Equal<['A', 'A' | 'B'] | ['B', 'A']>` is `['A', 'A']`. */
export type Equal<Rows extends Row> = Rows extends unknown
  ? Rows[0] extends Unnamed
    ? Rows
    : RowOf<Rows[0], (Rows[0] | Unnamed) & Rows[1]>
  : never

/** The pairs whose tags may differ: `Unequal<['A', 'A' | 'B'] | ['B', 'B']>` is `['A', 'B']`. */
export type Unequal<Rows extends Row> = Rows extends unknown
  ? [IsLiteral<Rows[0]>, Rows[0] & Unnamed] extends [true, never]
    ? RowOf<Rows[0], Exclude<Rows[1], Rows[0]>>
    : Rows
  : never

/** The open pairs that need a case. */
export type Needed<Rows extends Row, Left extends Side, Right extends Side> = Avoiding<
  Rows,
  OptionalTags<Left>,
  OptionalTags<Right>
>
