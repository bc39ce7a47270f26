import type { Tag } from '@match2/core'
import type { IsSeveral } from '@match2/core/internal'
import type { IsLooseGuard, IsWide } from './loose-guard.js'
import type { IsSpread, Matcher, MatcherIn } from './matcher.js'

/**
 * Has `true` if a pattern may reject a value of its own type, as `P.number.gt(0)` does, and is `never` if it is known
 * to take them all. In doubt it is `true`, which costs the user a `_` case and never a value that falls through.
 *
 * `MayBeReceiver` is set where the pattern may have stood before `.optional()`, `.select()`, `.and()` or `.or()`.
 */
export type IsLoose<Pattern, MayBeReceiver = false> = unknown extends Pattern
  ? true
  : // `flag ? P.string : P.number` has the type of both, and is only one.
    IsSeveral<Pattern> extends true
    ? true
    : Pattern extends Tag
      ? IsWide<Pattern>
      : MatcherIn<Pattern> extends infer Found extends Matcher
        ? IsLooseMatcher<Pattern, Found, MayBeReceiver>
        : Pattern extends readonly unknown[]
          ? IsLooseList<Pattern>
          : IsLooseObject<Pattern>

type IsLooseMatcher<Pattern, Found extends Matcher, MayBeReceiver> = Found['kind'] extends 'default'
  ? IsLooseGuard<Pattern, Found, MayBeReceiver>
  : Found['kind'] extends 'select' | 'optional'
    ? IsLoose<Found['inner'], true>
    : Found['kind'] extends 'array' | 'set'
      ? IsLooseItem<Found['inner']>
      : [Found['kind'], Found['inner']] extends ['map', [infer Key, infer Value]]
        ? IsLooseItem<Key> | IsLooseItem<Value>
        : Found['kind'] extends 'and' | 'or'
          ? // `a.or(b)` holds a mutable pair, and `P.union(a, b)` a readonly list.
            Found['inner'] extends [infer Receiver, infer Other]
            ? IsLoose<Receiver, true> | IsLoose<Other>
            : IsLooseList<Found['inner']>
          : true

/** `P.array()` has the item `unknown`, and takes any. */
type IsLooseItem<Item> = unknown extends Item ? never : IsLoose<Item>

type IsLooseList<List> = List extends readonly []
  ? never
  : List extends readonly [infer First, ...infer Rest]
    ? IsLoose<First> | IsLooseList<Rest>
    : List extends readonly [...infer Rest, infer Last]
      ? IsLooseList<Rest> | IsLoose<Last>
      : List extends readonly (infer Item)[]
        ? IsSpread<Item> extends true
          ? IsLoose<Item>
          : true
        : true

/** A function is compared by identity, `{}` rejects primitives, and an index signature hides the keys. */
type IsLooseObject<Pattern> = Pattern extends Function
  ? true
  : [keyof Pattern] extends [never]
    ? true
    : IsWide<keyof Pattern> | { [Key in keyof Pattern]-?: IsLoose<Pattern[Key]> }[keyof Pattern]
