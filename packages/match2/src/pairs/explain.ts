import { _, type Tag } from '@match2/core'
import { PLAN, type Plan, type StepName } from './plan.js'
import { RuleIndex } from './rule-index.js'

/** Which case serves each pair of a matcher's known tags: those that its adapters list or its cases name. */
export interface Explanation {
  readonly left: readonly Tag[]
  readonly right: readonly Tag[]
  /** The cases in the order in which they apply. Each entry of a table is one. A side is a list of tags, or `'_'`. */
  readonly cases: readonly {
    readonly step: StepName
    readonly left: readonly Tag[] | '_'
    readonly right: readonly Tag[] | '_'
  }[]
  /** `grid[i][j]` is about the pair `left[i] × right[j]`. Cases are given by their place in `cases`. */
  readonly grid: readonly (readonly {
    /** The case that serves the pair if no guard holds, or `null` if there is none. */
    readonly case: number | null
    /** Whether that case is an `.either` that gets the values swapped. */
    readonly swapped: boolean
    /** The cases with guards that are tried first. An `.either` that fits in both orders is listed once. */
    readonly guarded: readonly number[]
  }[])[]
}

/**
 * Tells which case of a finished `matcher2` serves each pair of known tags, as plain data. It runs no guard or handler.
 *
 * @example
 * const { left, right, grid } = explain(matcher2<Shape, Shape>().by(Shape).otherwise(() => 0))
 */
export function explain(matcher: (...values: never) => unknown): Explanation {
  const plan = (matcher as { [PLAN]?: Plan } | undefined)?.[PLAN]
  if (!plan) throw new TypeError('explain() takes a matcher2 that was closed with .exhaustive() or .otherwise()')
  const index = new RuleIndex(plan)
  return {
    left: index.left.tags,
    right: index.right.tags,
    cases: plan.cases.map(({ step, left, right }) => ({
      step,
      left: left === _ ? '_' : [...left],
      right: right === _ ? '_' : [...right],
    })),
    grid: index.left.tags.map((left, row) =>
      index.right.tags.map((right, column) => {
        const met = index.rulesAt(row + 1, column + 1, left !== right)
        const serving = met.find((rule) => !rule.guard)
        const guarded = [...new Set(met.filter((rule) => rule.guard).map((rule) => rule.case))]
        return { case: serving?.case ?? null, swapped: serving?.swapped ?? false, guarded }
      }),
    ),
  }
}
