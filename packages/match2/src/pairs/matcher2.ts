import { Builder, type Callback, type Case, toCallback } from '@match2/core/internal'
import { PLAN, planOf, SWAPPED } from './plan.js'
import type { Match2Start } from './steps.js'
import { type EitherOptions, swap } from './swap.js'

/** Adds the steps that only pairs have. */
class PairBuilder extends Builder {
  either(left: unknown, right: unknown, handler: unknown, options?: EitherOptions): this {
    const straight = this.toCase('either', [left, right], handler)
    const guard = options?.when === undefined ? undefined : toCallback(options.when)
    const tags = [...straight.tags].reverse()
    return this.add([
      { ...straight, guard },
      { step: SWAPPED, tags, guard: guard && swap(guard), handler: swap(handler, options?.flip) },
    ])
  }

  different(handler: unknown): this {
    return this.add([{ ...this.toFallback('different', handler), onlyUnequal: true }])
  }

  protected override close(cases: readonly Case[]): Callback {
    const { listed } = this
    return Object.defineProperty(super.close(cases), PLAN, { get: () => planOf(listed, cases) })
  }
}

/**
 * Builds a function that picks a handler by the tags of its first two arguments, with one table look-up for each call.
 * `Extra` lists its further arguments, which guards and handlers get too.
 *
 * @example
 * const canRoll = matcher2<Shape, Shape>()
 *   .either('Circle', _, () => true)
 *   .otherwise(() => false)
 */
export function matcher2<A, B, Extra extends readonly unknown[] = []>(): Match2Start<A, B, true, Extra> {
  return new PairBuilder(['_tag', '_tag']) as never
}
