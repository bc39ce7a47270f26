import type { DomainOf, TagsOf } from '../facts/adapter-types.js'
import { type AnyAdapter, contractOf } from '../sources/adapter.js'

/**
 * The tag of a value, or `undefined` if the adapter does not know the value. `null` is its own tag.
 *
 * @example
 * tagOf(Shape, { _tag: 'Circle', r: 1 }) // 'Circle'
 */
export function tagOf<Given extends AnyAdapter, Value extends DomainOf<Given>>(
  adapter: Given,
  value: Value,
): TagsOf<Given> | undefined | (null extends Value ? null : never) {
  const contract = contractOf(adapter, 'tagOf()')
  return (value == null ? value : contract.tags[contract.indexOf(value)]) as never
}
