import type { Callback, Reading, Selection } from '@match2/core/internal'
import { swap } from './swap.js'

export type StepName = 'with' | 'when' | 'either' | 'different' | 'cases' | 'otherwise' | 'onUnknown'

/** A case as the user wrote it. Each entry of a table is one. */
export interface Case {
  readonly step: StepName
  readonly left: Selection
  readonly right: Selection
  readonly handler: Callback
  readonly guard?: Callback
  /** For `.either`, the handler of the other order. */
  readonly swapped?: Callback
}

/** All that a finished matcher was told. */
export interface Plan {
  readonly left: Reading
  readonly right: Reading
  readonly cases: readonly Case[]
}

/** A case in one order: `.either` makes two rules, and every other case one. */
export interface Rule {
  /** The place of its case in the plan. */
  readonly case: number
  readonly swapped: boolean
  readonly left: Selection
  readonly right: Selection
  readonly onlyUnequal: boolean
  readonly guard: Callback | undefined
  readonly handler: Callback
}

export function rulesOf(cases: readonly Case[]): Rule[] {
  return cases.flatMap(({ step, left, right, guard, handler, swapped }, index) => {
    const rule: Rule = { case: index, swapped: false, left, right, onlyUnequal: step === 'different', guard, handler }
    if (!swapped) return [rule]
    return [rule, { ...rule, swapped: true, left: right, right: left, guard: guard && swap(guard), handler: swapped }]
  })
}

/** Where a finished matcher keeps its plan, for `explain` in any copy of the package. */
export const PLAN = '~match2.plan'
