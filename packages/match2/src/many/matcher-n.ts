import { Builder, checkSelectors } from '@match2/core/internal'
import { checkCount } from './count.js'
import type { TwoToEight } from './count-types.js'
import type { MatchNStart } from './start.js'

/**
 * The number of values is a type argument, so the run time learns it from the first step that shows it: a `.by` with
 * several sources, or a case. Until then the builder has one source.
 */
class ManyBuilder extends Builder {
  override by(...given: unknown[]): this {
    if (given.length < 2) return super.by(...given)
    checkCount('matcherN()', given.length)
    return this.withSources(given)
  }

  override with(...given: unknown[]): this {
    return super.with.apply(this.counted(given, false), given) as this
  }

  override when(...given: unknown[]): this {
    return super.when.apply(this.counted(given, true), given) as this
  }

  override cases(): never {
    throw new TypeError('matcherN() has no .cases(). Use .with()')
  }

  private counted(given: readonly unknown[], guarded: boolean): this {
    const { sources, listed } = this
    if (sources.length > 1) {
      checkSelectors(given, sources.length, guarded)
      return this
    }
    const count = checkCount('matcherN()', Math.max(given.length - (guarded ? 2 : 1), 0))
    return this.next(Array(count).fill(sources[0]), Array(count).fill(listed[0]))
  }
}

/**
 * Builds a function that picks a handler by the tags of its first two to eight arguments, whose types `Values` lists.
 * `Extra` lists its further arguments, which guards and handlers get too.
 *
 * @example
 * const allRound = matcherN<[Shape, Shape, Shape]>()
 *   .with('Circle', 'Circle', 'Circle', () => true)
 *   .otherwise(() => false)
 */
export function matcherN<Values extends TwoToEight, Extra extends readonly unknown[] = []>(): MatchNStart<
  Values,
  true,
  Extra
> {
  return new ManyBuilder(['_tag']) as never
}
