import type { Callback, Case } from '@match2/core/internal'

type Tags = Case['tags'][number]

export type StepName = 'with' | 'when' | 'either' | 'different' | 'cases' | 'otherwise' | 'onUnknown'

/** The step of the second case that `.either` adds, for the other order. */
export const SWAPPED = 'swapped'

/** Where a finished matcher keeps its plan. */
export const PLAN = '~match2.plan'

/** What `explain` reads. Every copy of the package since 0.1.0 reads the plans of every other, so the shape is fixed. */
export interface Plan {
  readonly left: { readonly listed?: ReadonlySet<unknown> | undefined }
  readonly right: Plan['left']
  /** As the user wrote them: an `.either` is one, with the handler of the other order in `swapped`. */
  readonly cases: readonly {
    readonly step: StepName
    readonly left: Tags
    readonly right: Tags
    readonly handler: Callback
    readonly guard?: Callback | undefined
    readonly swapped?: Callback | undefined
  }[]
}

export function planOf(listed: readonly Plan['left']['listed'][], cases: readonly Case[]): Plan {
  return {
    left: { listed: listed[0] },
    right: { listed: listed[1] },
    cases: cases.flatMap(({ step, tags, guard, handler }, number) => {
      const [left, right] = tags as [Tags, Tags]
      const swapped = step === 'either' ? cases[number + 1]?.handler : undefined
      return step === SWAPPED ? [] : { step: step as StepName, left, right, guard, handler, swapped }
    }),
  }
}
