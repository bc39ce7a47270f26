import { checkListed } from '../cases/selector.js'
import type { TagsOf } from '../facts/adapter-types.js'
import { type AnyAdapter, contractOf, indexIn } from '../sources/adapter.js'
import type { GuardFor } from './is-types.js'

/**
 * A type guard for one tag or a list of tags.
 *
 * @example
 * shapes.filter(is(Shape, ['Circle', 'Rect']))
 */
export function is<Given extends AnyAdapter, const Selector extends TagsOf<Given> | readonly TagsOf<Given>[]>(
  adapter: Given,
  tagOrTags: Selector,
): GuardFor<Given, Selector> {
  const contract = contractOf(adapter, 'is()')
  const wanted = new Set<unknown>(Array.isArray(tagOrTags) ? tagOrTags : [tagOrTags])
  const listed = new Set(contract.tags)
  for (const tag of wanted) checkListed(tag, listed)
  const fits = contract.tags.map((tag) => wanted.has(tag))
  return ((value: unknown) => {
    const index = indexIn(contract, value)
    return index >= 0 && fits[index]
  }) as never
}
