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
  const contract = (given as Partial<AnyAdapter>)['~match2']
  return { source, listed: contract && new Set(contract.tags) }
}
