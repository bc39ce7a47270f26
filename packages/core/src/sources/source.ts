import { isObject } from '../tags/tag.js'
import type { AnyAdapter, Contract } from './adapter.js'

/** Where a matcher finds a tag: in a property, or by asking an adapter. */
export type Source = PropertyKey | Contract

/** The tag of a value that its adapter does not know. It is an object so that no case can name it. */
const UNLISTED: object = {}

/** Checks an argument of `.by`. A union is read by its property, so that errors can name a tag that it lacks. */
export function toSource(given: unknown): Source {
  const contract = isObject(given) && (given as Partial<AnyAdapter>)['~match2']
  if (contract) return contract.key ?? contract
  if (given == null || isObject(given)) throw new TypeError('.by() takes a property name or an adapter')
  return given as PropertyKey
}

/** The usual case stands alone, so that the engine can inline it, as a named load. */
export function readTag(value: unknown, source: Source): unknown {
  return source === '_tag' && typeof value === 'object' && value !== null
    ? (value as { _tag?: unknown })._tag
    : readAnyTag(value, source)
}

function readAnyTag(value: unknown, source: Source): unknown {
  if (value == null) return value
  if (typeof source === 'object') return source.tags[source.indexOf(value)] ?? UNLISTED
  return isObject(value) ? value[source] : value
}
