import type { P } from 'ts-pattern'

/**
 * What the type of a `P.*` pattern holds: `P.array(P.string)` has the kind `'array'` and the inner pattern `P.string`.
 * A guard, such as `P.number` or `P.when(…)`, has the kind `'default'`; `inner` is then the type that it narrows to,
 * and `excluded` the type that it takes whole.
 */
export interface Matcher {
  kind: unknown
  inner: unknown
  excluded: unknown
}

/**
 * Reads a `P.*` pattern, and gives `undefined` for any other. `ts-pattern/types` would name these parts, but it does
 * not resolve before 5.5, nor under `moduleResolution: node10`. So they are inferred from the one public alias, which
 * has a fixed kind: `| object` lets the other kinds pass.
 */
export type MatcherIn<Pattern> = Pattern extends { [P.matcher](): { matcherType?: infer Kind } }
  ? Pattern extends P.unstable_Matchable<infer Excluded, infer _Input, infer Inner> | object
    ? { kind: Kind; inner: Inner; excluded: Excluded }
    : never
  : undefined

/**
 * `[...P.array(P.string)]` takes any length, but `const one = [P.string]` takes one item, though its type is an array
 * too. Only spreading gives a pattern that has no methods and is no `P.when`.
 */
export type IsSpread<Item> = [keyof Item & string, MatcherIn<Item>] extends [
  never,
  { kind: 'array' | 'select' | 'optional' },
]
  ? true
  : false
