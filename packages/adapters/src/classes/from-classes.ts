import type { Adapter } from '@match2/core'
import { type CompileError, type Contract, describeTag, type Named } from '@match2/core/internal'
import { type KeyTag, listingOf } from '../listing.js'
import { claimedOrNearest, type PlacedClass } from './claimed.js'
import { type Class, type Generic, type Instance, prototypeOf } from './class.js'
import { namesakeAdvice, toListedClass } from './listed-class.js'
import { nearestOf } from './nearest.js'

type Keyed<Classes> = Classes extends readonly unknown[]
  ? CompileError<'Give each class a key: { Bear, Fish }'>
  : unknown

/**
 * Gives classes tags, with no change to them. A value's tag is the key of the nearest listed class on its prototype
 * chain, or of one that claims it by `Symbol.hasInstance`. With `base`, the adapter also accepts values that are typed
 * as the base class.
 *
 * @example
 * const Failures = fromClasses({ TypeError, Other: [RangeError, SyntaxError] }, { base: Error })
 */
export function fromClasses<
  Classes extends { [Key in keyof Classes]: Class | readonly Class[] },
  Base extends Class = never,
>(
  classes: Classes & Keyed<Classes>,
  options?: { readonly base?: Base },
): Adapter<
  { -readonly [Key in keyof Classes as KeyTag<Key>]: Instance<Named<Classes[Key]>> },
  Instance<Base>,
  never,
  never,
  unknown,
  Generic<Named<Classes[keyof Classes]> | Base>
> {
  if (options && 'base' in options) prototypeOf(options.base, 'In fromClasses(), the base')
  const listing = listingOf(classes, 'fromClasses()')
  const tags = listing.map(({ tag }) => tag)
  const places = new Map<object, number>()
  const listed: PlacedClass[] = []
  for (const [index, { given, place }] of listing.entries()) {
    const group: unknown[] = Array.isArray(given) ? given : [given]
    if (group.length === 0) throw new TypeError(`${place} lists no class`)
    for (const member of group) {
      const added = toListedClass(member, place)
      const earlier = places.get(added.prototype) ?? index
      if (earlier !== index) throw new TypeError(`${place} lists the same class as ${describeTag(tags[earlier])}`)
      places.set(added.prototype, index)
      listed.push({ ...added, index })
    }
  }
  const contract: Contract = {
    tags,
    indexOf: listed.some(({ claims }) => claims) ? claimedOrNearest(listed) : nearestOf(places),
    '~advice': (value) => namesakeAdvice(listed, value),
  }
  return { '~match2': contract } as never
}
