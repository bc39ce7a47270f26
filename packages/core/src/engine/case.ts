import type { Callback } from '../cases/callback.js'
import type { CaseTags } from '../cases/selector.js'

/** A case as every built matcher keeps it. */
export interface Case {
  /** The name of the step that added it, for `explain`. */
  readonly step: string
  /** What it takes of each value. */
  readonly tags: readonly CaseTags[]
  /** Set by `.different`: it takes no pair whose tags are equal. */
  readonly onlyUnequal?: boolean
  readonly guard?: Callback | undefined
  readonly handler: Callback
}

/** Whether a case that names these tags passes them over, as `.different` does with equal ones. */
export function skips({ onlyUnequal }: Case, tags: readonly unknown[]): boolean {
  return onlyUnequal === true && tags[0] === tags[1]
}
