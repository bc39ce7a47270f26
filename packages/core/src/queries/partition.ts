import type { InputOf, TagsOf } from '../facts/adapter-types.js'
import { type AnyAdapter, contractOf, indexIn } from '../sources/adapter.js'
import { unlistedError } from '../sources/unlisted-error.js'
import type { AllListed } from './all-listed.js'
import type { VariantOf } from './variant-of.js'

/**
 * Sorts values into one list for each tag, in one pass. It throws if the adapter does not know a value.
 *
 * @example
 * const { Circle, Rect, Empty } = partition(Shape, shapes)
 */
export function partition<Given extends AnyAdapter, Value extends InputOf<Given>>(
  adapter: Given,
  values: Iterable<Value> & AllListed<Given, Value>,
): { [Name in TagsOf<Given>]: VariantOf<Given, Name, Value>[] } {
  const contract = contractOf(adapter, 'partition()')
  const lists = contract.tags.map((): unknown[] => [])
  for (const value of values) {
    const list = lists[indexIn(contract, value)]
    if (!list) throw unlistedError('partition()', contract, value)
    list.push(value)
  }
  // Unlike assignment, `fromEntries` treats `__proto__` as any other key.
  return Object.fromEntries(contract.tags.map((tag, index) => [tag, lists[index]])) as never
}
