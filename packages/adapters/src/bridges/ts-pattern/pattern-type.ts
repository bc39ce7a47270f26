import type { Tag } from '@match2/core'
import type { P } from 'ts-pattern'
import type { IsSpread, Matcher, MatcherIn } from './matcher.js'

/**
 * The type of the values that a pattern takes. It is `P.infer`, but for one mistake: that reverses what follows a
 * spread, and gives `[...unknown[], number, string]` for `[...P.array(), P.string, P.number]`.
 */
export type PatternType<Pattern> = true extends HasTail<Pattern> ? Rebuilt<Pattern> : Inferred<Pattern>

/** Older versions of `P.infer` take only what is known to be a pattern, as any tuple is. */
type Inferred<Pattern> = P.infer<[Pattern]> extends [infer Type] ? Type : never

/** Has `true` if, at any depth, two patterns or more follow a spread. It gives up where `Pattern` is recursive. */
export type HasTail<Pattern, Depth extends 0[] = []> = 0 extends 1 & Pattern
  ? never
  : Depth['length'] extends 12
    ? never
    : Pattern extends Tag | Function
      ? never
      : MatcherIn<Pattern> extends infer Found extends Matcher
        ? Found['kind'] extends 'default' | 'custom' | 'not'
          ? never
          : HasTail<Found['inner'], [...Depth, 0]>
        : Pattern extends readonly unknown[]
          ? [number, Pattern] extends [Pattern['length'], readonly [...unknown[], unknown, unknown]]
            ? true
            : HasTail<Pattern[number], [...Depth, 0]>
          : HasTail<Pattern[keyof Pattern], [...Depth, 0]>

/** Works out the outermost level by hand, and leaves the parts to `PatternType`. */
type Rebuilt<Pattern> = Pattern extends unknown
  ? MatcherIn<Pattern> extends infer Found extends Matcher
    ? OfMatcher<Found['inner']>[Found['kind'] & keyof OfMatcher<unknown>]
    : Pattern extends readonly unknown[]
      ? OfList<Pattern>
      : OfObject<Pattern, OptionalKeys<Pattern>>
  : never

interface OfMatcher<Inner> {
  select: PatternType<Inner>
  optional: PatternType<Inner> | undefined
  array: PatternType<Inner>[]
  set: Set<PatternType<Inner>>
  map: OfList<Inner> extends [infer Key, infer Value] ? Map<Key, Value> : never
  record: OfList<Inner> extends [infer Key, infer Value] ? Record<Key & PropertyKey, Value> : never
  or: OfList<Inner>[number]
  and: AllOf<OfList<Inner>>
}

type AllOf<Types> = Types extends [infer First, ...infer Rest] ? First & AllOf<Rest> : unknown

type OfList<List> = List extends readonly [infer First, ...infer Rest]
  ? [PatternType<First>, ...OfList<Rest>]
  : List extends readonly [...infer Rest, infer Last]
    ? [...OfList<Rest>, PatternType<Last>]
    : List extends readonly []
      ? []
      : List extends readonly (infer Item)[]
        ? IsSpread<Item> extends true
          ? Extract<PatternType<Item>, unknown[]>
          : PatternType<Item>[]
        : []

type OptionalKeys<Pattern> = {
  [Key in keyof Pattern]: MatcherIn<Pattern[Key]> extends { kind: 'optional' } ? Key : never
}[keyof Pattern]

type OfObject<Pattern, Optional extends keyof Pattern> = {
  [Key in Exclude<keyof Pattern, Optional>]: PatternType<Pattern[Key]>
} & { [Key in Optional]?: PatternType<Pattern[Key]> } extends infer Both
  ? { [Key in keyof Both]: Both[Key] }
  : never
