import { type Class, descends, prototypeOf } from '../classes/class.js'
import type { ClassContract } from '../classes/from-classes.js'
import { mixesIn } from '../classes/mixin.js'
import type { CheckedAdapter, CheckedParent, Family } from './family-types.js'

/**
 * The tags of an adapter whose classes are `parent`, descend from it or have mixed it in. It goes wherever a list of tags goes, and
 * counts towards `.exhaustive()`. `parent` need not be listed.
 *
 * @example
 * class Light {}
 * class SpotLight extends Light {}
 * const Things = fromClasses({ Light, SpotLight, Date })
 *
 * const isLight = is(Things, family(Things, Light)) // takes 'Light' and 'SpotLight'
 */
export function family<Given, Parent, Now = 'now'>(
  adapter: CheckedAdapter<Given, Now>,
  parent: CheckedParent<Given, Parent, Now>,
): Family<Given, Parent>
export function family(adapter: unknown, parent: unknown): unknown {
  const contract = (adapter as { '~match2'?: ClassContract } | undefined)?.['~match2']
  if (!contract?.['~families'])
    throw new TypeError('family() takes an adapter from fromClasses() as its first argument')
  return contract['~families'].get(parent as Class) ?? newFamily(contract, parent as Class)
}

function newFamily(contract: ClassContract, parent: Class): readonly PropertyKey[] {
  const ancestor = prototypeOf(parent, 'In family(), the second argument')
  const unrelated = contract['~classes'].filter(
    ({ prototype }) => !descends(prototype, ancestor) && !mixesIn(prototype, parent),
  )
  const leftOut = new Set(unrelated.map(({ index }) => index))
  // Every caller gets this one list.
  const tags = Object.freeze(contract.tags.filter((_tag, index) => !leftOut.has(index)))
  if (tags.length === 0) {
    const name = parent.name || 'an anonymous class'
    throw new TypeError(`The family of ${name} is empty: no tag of the adapter has only that class or its subclasses`)
  }
  contract['~families'].set(parent, tags)
  return tags
}
