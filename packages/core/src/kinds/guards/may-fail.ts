import type { ByShapeOf, TagsOf, VariantsOf } from '../../facts/adapter-types.js'
import type { IsTypeLiteral } from '../../facts/overlap.js'
import type { AnyAdapter } from '../../sources/adapter.js'

/**
 * The values that may fail a pattern or a schema though they have its type: any, as 1.5 fails `Schema.Int`; or strings
 * and functions, as `() => {}` fails `{ name: P.string }`.
 */
export type MayFailTest<Given extends AnyAdapter, Name extends TagsOf<Given>> =
  ByShapeOf<Given> extends { unsure: infer Unsure }
    ? [Name & Unsure] extends [never]
      ? StringsAndFunctions<VariantsOf<Given>[Name]>
      : unknown
    : never

/** `{}` is the type of `P.nonNullable`, which does take strings and functions. */
type StringsAndFunctions<Variant> = Variant extends unknown
  ? [IsTypeLiteral<Variant>, keyof Variant] extends [false, unknown] | [true, never]
    ? never
    : Extract<string | Function, Variant>
  : never
