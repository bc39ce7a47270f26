import type { AnyAdapter } from '../sources/adapter.js'
import { type Source, toSource } from '../sources/source.js'

/** What a built matcher knows about one of its arguments. */
export interface Reading {
  readonly source: Source
  /** The adapter's tags, if there is an adapter. */
  readonly listed?: ReadonlySet<unknown> | undefined
}

export function toReading(given: unknown): Reading {
  const source = toSource(given)
  return { source, listed: typeof given === 'object' ? new Set((given as AnyAdapter)['~match2'].tags) : undefined }
}
