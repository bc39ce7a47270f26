import { checkListed } from '../cases/selector.js'
import type { TagsOf, TestedBy, VariantsOf } from '../types/adapter-types.js'
import type { Raw } from '../types/raw.js'
import type { Covers, Named } from '../types/selection.js'
import { type AnyAdapter, contractOf, indexIn } from './adapter.js'

type Guard<Tested, Variant> = [Tested] extends [never]
  ? (value: unknown) => value is Variant
  : <Value extends Tested | null | undefined>(value: Value) => value is Value & Variant

/** A failed guard rules its type out, which would be wrong for a tag that the variable may not hold. */
type GuardFor<Given extends AnyAdapter, Selector> = [Raw<Named<Selector>>] extends [Covers<Selector>]
  ? Guard<TestedBy<Given>, VariantsOf<Given>[Named<Selector> & TagsOf<Given>]>
  : (value: [TestedBy<Given>] extends [never] ? unknown : TestedBy<Given> | null | undefined) => boolean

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
