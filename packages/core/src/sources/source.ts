import { isKey, isObject } from '../tags/tag.js'
import { UNLISTED } from '../tags/untagged.js'
import type { AnyAdapter, Contract } from './adapter.js'

/** Where a matcher finds a tag: in a property, at the end of a path, or by asking an adapter. */
export type Source = PropertyKey | PropertyKey[] | Contract

export type Reader = (value: unknown) => unknown

type AnyObject = Record<PropertyKey, unknown>

/** The tag of a primitive under a `union`. It has a tag of its own, so `untagged` does not take it, but it is no variant. */
const NO_VARIANT: object = {}

/** Checks an argument of `.by`. */
export function toSource(given: unknown): Source {
  if (isKey(given)) return given
  const contract = (given as Partial<AnyAdapter> | undefined)?.['~match2']
  if (contract) return contract
  const path = Array.isArray(given) ? [...given] : []
  if (isKey(path[0]) && path.every(isKey)) return path
  throw new TypeError('.by() takes a property name, a path or an adapter')
}

/** The tags that cases may name, if a checked argument of `.by` is an adapter. */
export function listedBy(given: unknown): ReadonlySet<unknown> | undefined {
  const contract = (given as Partial<AnyAdapter>)['~match2']
  return contract && new Set(contract.tags)
}

/** The tag of a value. A property is read here, and the rest stands apart, so that this is small enough to inline. */
export function readTag(value: unknown, source: Source): unknown {
  if (typeof source === 'object') return readFarTag(value, source)
  return isObject(value) ? readKey(value, source) : value
}

/**
 * `readTag` for a source that will be read many times: it asks once what kind of source this is. The steps that are
 * left are few enough to be inlined for two values.
 */
export function readerOf(source: Source): Reader {
  if (typeof source !== 'object') return (value) => (isObject(value) ? readKey(value, source) : value)
  if (Array.isArray(source)) {
    const [outer, inner] = source as [PropertyKey, PropertyKey]
    // Most paths have two keys, and take half the time with no loop.
    if (source.length === 2) return (value) => (isObject(value) ? follow(readKey(value, outer), inner) : value)
    return (value) => readTag(value, source)
  }
  const { key } = source
  return (value) => (key !== undefined && isObject(value) ? readKey(value, key) : readTag(value, source))
}

function readFarTag(value: unknown, source: PropertyKey[] | Contract): unknown {
  if (Array.isArray(source)) return isObject(value) ? source.reduce(follow, value) : value
  // A union is read by its property, so that errors can name a tag that it lacks. A primitive is none of its variants.
  const { key } = source
  if (key !== undefined && isObject(value)) return readKey(value, key)
  return value == null ? value : (source.tags[source.indexOf(value)] ?? (key === undefined ? UNLISTED : NO_VARIANT))
}

function follow(link: unknown, key: PropertyKey): unknown {
  return link == null ? undefined : readKey(link as AnyObject, key)
}

/**
 * All matchers share this code. Once a process has used a few keys, `value[key]` takes longer than a whole `switch`,
 * while `value.type` stays fast. So the usual keys are spelled out.
 */
function readKey(value: AnyObject, key: PropertyKey): unknown {
  return key === '_tag' ? value._tag : key === 'type' ? value.type : key === 'kind' ? value.kind : value[key]
}
