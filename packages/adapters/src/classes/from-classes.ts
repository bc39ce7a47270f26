import type { Adapter } from '@match2/core'
import {
  type CompileError,
  type Contract,
  describeTag,
  type Flat,
  type Named,
  type OfKind,
} from '@match2/core/internal'
import { type KeyTag, listingOf } from '../listing.js'
import { claimedOrNearest, type PlacedClass } from './claimed.js'
import { type AnyInstance, type Class, type Generic, type Instance, prototypeOf } from './class.js'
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

// The tuple keeps each class of a list. An array's type drops those that have another's shape.
type Listing<Classes> = { [Key in keyof Classes]: Class | readonly [Class] | readonly Class[] }

/** `BaseClass` is the constructor of `Base`, if it has one. */
type ClassAdapter<Classes, Base, BaseClass> = Adapter<
  // The compiler goes through all the keys of a mapped type with `as` at each look-up, and those of a copy only once.
  Flat<{ -readonly [Key in keyof Classes as KeyTag<Key>]: Instance<Named<Classes[Key]>> }>,
  Base,
  never,
  never,
  unknown,
  Generic<Named<Classes[keyof Classes]> | BaseClass>
> &
  OfKind<'classes'> &
  PartlyKnown<KeysWithArrays<Classes>>

/** An error in the place of each class whose instances are not of the type `Base`. */
type Implementing<Classes, Base> = {
  [Key in keyof Classes]: [AnyInstance<Named<Classes[Key]>>] extends [Base]
    ? unknown
    : CompileError<'The instances of this class are not of the base type', Key>
}

/** In `const Pets: Adapter<…> = fromClasses(…)`, the compiler would infer a base from the annotation. */
type Uninferred<Base> = [Base] extends [infer Same] ? Same : never

/**
 * Gives tags to classes that share only an interface. As with `base`, you promise that every `Base` is of a listed class.
 *
 * @example
 * const Collections = fromClasses<{ readonly size: number }>().of({ Map, Set })
 */
export function fromClasses<Base>(): {
  of<Classes extends Listing<Classes>>(
    classes: Classes & Keyed<Classes> & NoInfer<Implementing<Classes, Base>>,
  ): ClassAdapter<Classes, Base, never>
}
/**
 * Gives classes tags, with no change to them. A value's tag is the key of the nearest listed class on its prototype
 * chain, or of one whose `Symbol.hasInstance` accepts it. With `base`, you promise that every subclass is listed or has
 * a listed ancestor, so a value of that type needs no fallback.
 *
 * @example
 * const Failures = fromClasses({ TypeError, Other: [RangeError, SyntaxError] }, { base: Error })
 */
export function fromClasses<Classes extends Listing<Classes>, Base extends Class = never>(
  classes: Classes & Keyed<Classes>,
  options?: { readonly base?: Base },
): ClassAdapter<Classes, Instance<Uninferred<Base>>, Uninferred<Base>>
export function fromClasses(...given: [] | Parameters<typeof adapterOf>): unknown {
  // A listing that an import cycle has left undefined is a mistake, and not the form with `.of`.
  return given.length === 0 ? { of: (classes: unknown) => adapterOf(classes) } : adapterOf(...given)
}

function adapterOf(classes: unknown, options?: { readonly base?: unknown }): { '~match2': ClassContract } {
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
  return { '~match2': contract }
}
