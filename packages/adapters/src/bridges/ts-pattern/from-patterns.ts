import type { Adapter } from '@match2/core'
import type { OfKind } from '@match2/core/internal'
import { isMatching, type P } from 'ts-pattern'
import { firstFit, type Present } from '../../guards/first-fit.js'
import type { KeyTag } from '../../listing.js'
import type { IsLoose } from './loose-pattern.js'
import type { PatternType } from './pattern-type.js'

/**
 * Makes an adapter from ts-pattern patterns. The first that fits gives the tag.
 *
 * @example
 * const Sizes = fromPatterns({ Large: P.number.gt(100), Small: P.number })
 */
export function fromPatterns<const Patterns extends Record<PropertyKey, P.Pattern<unknown>>>(
  patterns: Patterns & NoInfer<Present<{ [Key in keyof Patterns]: PatternType<Patterns[Key]> }>>,
): Adapter<
  { -readonly [Key in keyof Patterns as KeyTag<Key>]: PatternType<Patterns[Key]> },
  never,
  unknown,
  { [Key in keyof Patterns]: true extends IsLoose<Patterns[Key]> ? KeyTag<Key> : never }[keyof Patterns],
  { unsure: never }
> &
  OfKind<'guards'> {
  return firstFit(patterns, 'fromPatterns()', ({ given, place }) => {
    if (given == null)
      throw new TypeError(`${place} is ${given}, which is always its own tag. Is there an import cycle?`)
    if (typeof given === 'function') throw new TypeError(`${place} is a function. Use P.instanceOf() or P.when()`)
    return isMatching(given as P.Pattern<unknown>)
  }) as never
}
