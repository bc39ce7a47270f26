import { describeClass, describeTag } from '../errors/describe.js'
import { NoMatchError } from '../errors/no-match-error.js'
import { isObject, type Tag } from '../tags/tag.js'
import type { Contract } from './adapter.js'
import { readTag } from './source.js'

/** The error for a value that an adapter does not know, where there is no fallback to offer. */
export function unlistedError(caller: string, contract: Contract, value: unknown): NoMatchError {
  if (value == null) return new NoMatchError(`${caller} got ${value}, which no adapter lists. Leave it out.`, [value])
  const read = contract.key !== undefined && isObject(value) ? readTag(value, contract.key) : undefined
  const tag = isObject(read) ? undefined : (read as Tag)
  const seen = tag === undefined ? `an instance of ${describeClass(value)}` : `the tag ${describeTag(tag)}`
  const advice = contract['~advice']?.(value) ?? 'List it in the adapter.'
  return new NoMatchError(`${caller} got ${seen}, which its adapter does not know. ${advice}`, [tag])
}
