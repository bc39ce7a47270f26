import type { Adapter } from '@match2/core'
import { type CompileError, type Contract, describeTag, type Named, type OfKind } from '@match2/core/internal'
import { type KeyTag, listingOf } from '../listing.js'
import { claimedOrNearest, type PlacedClass } from './claimed.js'
import { type Class, type Generic, type Instance, prototypeOf } from './class.js'
import { namesakeAdvice, toListedClass } from './listed-class.js'
import { nearestOf } from './nearest.js'

/** What `family` reads, perhaps from another copy of the package. */
export interface ClassContract extends Contract {
  readonly '~classes': readonly Pick<PlacedClass, 'prototype' | 'index'>[]
  /** The tags of each family that was made, by its class. An inline match asks for them again at every call. */
  readonly '~families': WeakMap<object, readonly PropertyKey[]>
}

/** Tells `family` which keys may list more classes than their type shows. It is `unknown` if none does. */
type PartlyKnown<Keys> = [Keys] extends [never] ? unknown : { readonly '~partly known'?: Keys }

/** `'Eye'` for `{ Eye: (typeof Camera)[]; Lamp: [typeof Spot, typeof Point] }`. */
type KeysWithArrays<Classes, Key = keyof Classes> = Key extends keyof Classes
  ? Classes[Key] extends readonly unknown[]
    ? number extends Classes[Key]['length']
      ? KeyTag<Key>
      : never
    : never
  : never

type Keyed<Classes> = Classes extends readonly unknown[]
  ? CompileError<'Give each class a key: { Bear, Fish }'>
  : unknown

/** The compiler goes through all the keys of a mapped type with `as` at each look-up, and those of a copy only once. */
type Copied<Variants> = { [Key in keyof Variants]: Variants[Key] } & {}

/** In `const Pets: Adapter<…> = fromClasses(…)`, the compiler would infer a base from the annotation. */
type Uninferred<Base> = [Base] extends [infer Same] ? Same : never

/**
 * Gives classes tags, with no change to them. A value's tag is the key of the nearest listed class on its prototype
 * chain, or of one whose `Symbol.hasInstance` accepts it. With `base`, you promise that every subclass is listed or has
 * a listed ancestor, so a value of that type needs no fallback.
 *
 * @example
 * const Failures = fromClasses({ TypeError, Other: [RangeError, SyntaxError] }, { base: Error })
 */
export function fromClasses<
  // The tuple keeps each class of a list. An array's type drops those that have another's shape.
  Classes extends { [Key in keyof Classes]: Class | readonly [Class] | readonly Class[] },
  Base extends Class = never,
>(
  classes: Classes & Keyed<Classes>,
  options?: { readonly base?: Base },
): Adapter<
  Copied<{ -readonly [Key in keyof Classes as KeyTag<Key>]: Instance<Named<Classes[Key]>> }>,
  Instance<Uninferred<Base>>,
  never,
  never,
  unknown,
  Generic<Named<Classes[keyof Classes]> | Uninferred<Base>>
> &
  OfKind<'classes'> &
  PartlyKnown<KeysWithArrays<Classes>> {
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
  const contract: ClassContract = {
    tags,
    indexOf: listed.some(({ claims }) => claims) ? claimedOrNearest(listed) : nearestOf(places),
    '~advice': (value) => namesakeAdvice(listed, value),
    '~classes': listed,
    '~families': new WeakMap(),
  }
  return { '~match2': contract } as never
}
