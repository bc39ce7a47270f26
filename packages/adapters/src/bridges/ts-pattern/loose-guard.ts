import type { Tag } from '@match2/core'
import type { IsLiteral, IsSame, IsSeveral, IsTypeLiteral } from '@match2/core/internal'
import type { Matcher } from './matcher.js'

/** Has `true` if one of some tags is a kind of values, such as `string`. */
export type IsWide<Tags> = false extends IsLiteral<Tags> ? true : never

/**
 * `IsLoose` for the patterns that only test. Their types differ in little but their methods: `P.string` has
 * `.includes`, `P.number` has `.between`, `P.shape(…)` and `P.instanceOf(…)` have `.and`, and `P.when(…)` has none.
 * A pattern loses its methods when one of them is called.
 */
export type IsLooseGuard<Pattern, Found extends Matcher, MayBeReceiver> = [Found['inner']] extends [never]
  ? true
  : [Found['inner']] extends [Found['excluded']]
    ? 'includes' extends keyof Pattern
      ? IsLooseString<Found['inner'], Exclude<'startsWith' | 'endsWith', keyof Pattern>>
      : 'between' extends keyof Pattern
        ? never
        : 'and' extends keyof Pattern
          ? MayBeShape<Found['inner']>
          : MayBeReceiver extends true
            ? [Found['inner']] extends [Tag]
              ? never
              : MayBeShape<Found['inner']>
            : never
    : true

/** `.startsWith(prefix)` has the type `${Prefix}${string}`, which says what it takes only if `Prefix` is one literal. */
type IsLooseString<Text, Called> = [Called] extends [never]
  ? never
  : IsSeveral<Text> extends true
    ? true
    : Text extends `${infer First}${infer Rest}`
      ? [Called] extends ['startsWith']
        ? LiteralStart<Text> extends Text
          ? never
          : true
        : [Called, string] extends ['endsWith', First]
          ? IsWide<Rest>
          : true
      : // Both were called and each left its template, or `Text` is `string` and neither did.
        string extends Text
        ? true
        : never

/** ``LiteralStart<`/api/${number}${string}`>`` is `'/api/'`. */
type LiteralStart<Text, Start extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? IsLiteral<First> extends true
    ? LiteralStart<Rest, `${Start}${First}`>
    : Start
  : Start

/** The types of `P.any`, `P.boolean`, `P.symbol`, `P.nullish` and `P.nonNullable` pass. The rest may be a `P.shape`'s. */
type MayBeShape<Type> = {} extends Type
  ? [keyof Type] extends [never]
    ? never
    : IsLooseShape<Type>
  : true extends IsSame<Type, boolean> | IsSame<Type, symbol> | IsSame<Type, null | undefined>
    ? never
    : IsLooseShape<Type>

/**
 * `P.shape` keeps the type of its pattern and forgets the pattern, so `{ n: number }` may stand for
 * `{ n: P.number.gt(100) }`. Only literals and instances cannot hide a stricter test.
 */
type IsLooseShape<Type> = unknown extends Type
  ? true
  : IsSeveral<Type> extends true
    ? true
    : Type extends Tag
      ? IsWide<Type>
      : IsTypeLiteral<Type> extends true
        ? [keyof Type] extends [never]
          ? true
          : IsWide<keyof Type> | { [Key in keyof Type]-?: IsLooseShape<Type[Key]> }[keyof Type]
        : IsLooseCollection<Type>

/** `Set<number>` is a `P.set`'s type. `P.instanceOf` gives `Set<unknown>`, or a subclass with members of its own. */
type IsLooseCollection<Type, Any = unknown[] | Set<unknown> | Map<unknown, unknown>> = Any extends unknown
  ? Type extends Any
    ? Any extends Type
      ? never
      : keyof Type extends keyof Any | `${number}`
        ? true
        : never
    : never
  : never
