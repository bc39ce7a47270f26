import { _, type Tag } from '@match2/core'
import { type Case, CaseIndex } from '@match2/core/internal'
import { PLAN, type Plan, type StepName } from './plan.js'

/** Which case serves each pair of a matcher's known tags: those that its adapters list or its cases name, such as `untagged`. */
export interface Explanation {
  readonly left: readonly Tag[]
  readonly right: readonly Tag[]
  /** The cases in the order in which they apply. Each entry of a table is one. A side is a list of tags, or `'_'`. */
  readonly cases: readonly {
    readonly step: StepName
    readonly left: readonly Tag[] | '_'
    readonly right: readonly Tag[] | '_'
  }[]
  /** `grid[i][j]` is about the pair `left[i] × right[j]`. Cases are given by their index in `cases`. */
  readonly grid: readonly (readonly {
    /** The case that serves the pair if no guard holds, or `null` if there is none. */
    readonly case: number | null
    /** Whether that case is an `.either` that gets the values swapped. */
    readonly swapped: boolean
    /** The cases with guards that are tried first. An `.either` that fits in both orders is listed once. */
    readonly guarded: readonly number[]
  }[])[]
}

/** A case of the plan in one order, with its place there. An `.either` has two. */
type Order = Case & { readonly number: number; readonly swapped: boolean }

/**
 * Tells which case of a finished `matcher2` serves each pair of known tags, as plain data. It runs no guard or handler.
 *
 * @example
 * const { left, right, grid } = explain(matcher2<Shape, Shape>().by(Shape).otherwise(() => 0))
 */
export function explain(matcher: (...values: never) => unknown): Explanation {
  const plan = (matcher as { [PLAN]?: Plan } | undefined)?.[PLAN]
  if (!plan) throw new TypeError('explain() takes a matcher2 that was closed with .exhaustive() or .otherwise()')
  const orders = plan.cases.flatMap(({ left, right, swapped, ...rest }, number): Order | Order[] => {
    const straight: Order = {
      ...rest,
      tags: [left, right],
      onlyUnequal: rest.step === 'different',
      number,
      swapped: false,
    }
    return swapped ? [straight, { ...straight, tags: [right, left], swapped: true }] : straight
  })
  const [lefts = [], rights = []] = [plan.left, plan.right].map(({ listed = [] }, at) => [
    ...new Set([...listed, ...orders.flatMap(({ tags }) => (tags[at] === _ ? [] : tags[at]))] as Tag[]),
  ])
  const index = new CaseIndex(orders, [lefts, rights])
  return {
    left: lefts,
    right: rights,
    cases: plan.cases.map(({ step, left, right }) => ({
      step,
      left: left === _ ? '_' : [...left],
      right: right === _ ? '_' : [...right],
    })),
    grid: lefts.map((left, row) =>
      rights.map((right, column) => {
        const met = index.casesAt([row + 1, column + 1]).filter(({ onlyUnequal }) => !onlyUnequal || left !== right)
        const serving = met.find(({ guard }) => !guard)
        const tried = serving ? met.slice(0, met.indexOf(serving)) : met
        const guarded = new Set(tried.map(({ number }) => number))
        return { case: serving?.number ?? null, swapped: serving?.swapped ?? false, guarded: [...guarded] }
      }),
    ),
  }
}
