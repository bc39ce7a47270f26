import type { Problem } from './checker/problem.js'

/** All that the panel knows of the compiler's work. */
export interface Report {
  readonly status: 'loading' | 'checking' | 'checked' | 'unavailable'
  /** Those of the last check that finished. */
  readonly problems: readonly Problem[]
  /** Why that check came to no result. */
  readonly failure?: string | undefined
  /** Why a button did nothing. */
  readonly notice?: string | undefined
}
