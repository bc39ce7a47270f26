import type { Tag } from '@match2/core'
import type { Covers } from '@match2/core/internal'
import type { Matcher } from 'ts-pattern/types'

/**
 * `true` if a pattern may reject a value of its own type, as `P.number.gt(0)` does, and `never` if it takes them all.
 * In doubt it is `true`, which costs the user a `_` case and never a value that falls through.
 */
export type IsLoose<Pattern> = unknown extends Pattern
  ? never
  : [Pattern] extends [Tag]
    ? [Covers<Pattern>] extends [never]
      ? true
      : never
    : Pattern extends Matcher<infer _Input, infer Inner, infer Kind, infer _Selections, infer Excluded>
      ? IsLooseMatcher<Kind, Inner, Excluded>
      : [keyof Pattern] extends [never]
        ? true
        : SomeLoose<Pattern>

type IsLooseMatcher<Kind, Inner, Excluded> = Kind extends 'default'
  ? [Inner] extends [never]
    ? true
    : [Inner] extends [Excluded]
      ? never
      : true
  : Kind extends 'select' | 'optional' | 'array' | 'set'
    ? IsLoose<Inner>
    : Kind extends 'or' | 'and' | 'map'
      ? SomeLoose<Inner>
      : true

type SomeLoose<Parts> = Parts extends readonly unknown[]
  ? { [Place in keyof Parts]: IsLoose<Parts[Place]> }[number]
  : { [Key in keyof Parts]-?: IsLoose<Parts[Key]> }[keyof Parts]
