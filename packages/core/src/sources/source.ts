import { isKey, isObject } from '../tags/tag.js'
import type { AnyAdapter, Contract } from './adapter.js'

/** Where a matcher finds a tag: in a property, at the end of a path, or by asking an adapter. */
export type Source = PropertyKey | PropertyKey[] | Contract

/** The tag of a value that its adapter does not know. It is an object so that no case can name it. */
const UNLISTED: object = {}

/** Checks an argument of `.by`. A union is read by its property, so that errors can name a tag that it lacks. */
export function toSource(given: unknown): Source {
  const contract = isObject(given) && (given as Partial<AnyAdapter>)['~match2']
  if (contract) return contract.key ?? contract
  if (isKey(given)) return given
  const path = Array.isArray(given) ? [...given] : []
  if (path.length > 0 && path.every(isKey)) return path
  throw new TypeError('.by() takes a property name or an adapter, or a list of property names')
}

/** The usual case stands alone, so that the engine can inline it, as a named load. */
export function readTag(value: unknown, source: Source): unknown {
  return source === '_tag' && typeof value === 'object' && value !== null
    ? (value as { _tag?: unknown })._tag
    : readAnyTag(value, source)
}

function readAnyTag(value: unknown, source: Source): unknown {
  if (value == null) return value
  if (typeof source !== 'object') return isObject(value) ? value[source] : value
  if (Array.isArray(source)) return isObject(value) ? source.reduce(follow, value) : value
  return source.tags[source.indexOf(value)] ?? UNLISTED
}

function follow(link: unknown, key: PropertyKey): unknown {
  return (link as Record<PropertyKey, unknown> | undefined)?.[key]
}
