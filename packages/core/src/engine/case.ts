import type { Callback } from '../cases/callback.js'
import type { CaseTags } from '../cases/selector.js'

/** A case as every built matcher keeps it. */
export interface Case {
  /** The name of the step that added it, for `explain`. */
  readonly step: string
  /** What it takes of each value. */
  readonly tags: readonly CaseTags[]
  /** Set by `.different`: it takes no values whose tags are all equal. */
  readonly onlyUnequal?: boolean
  readonly guard?: Callback | undefined
  readonly handler: Callback
}
