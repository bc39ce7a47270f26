import { isObject } from '@match2/core/internal'
import { type Class, chainOf, descends, prototypeOf } from './class.js'
import { sharesMethodsOf } from './mixin.js'

/** A class of an adapter, or of a multimethod's definition. */
export interface ListedClass {
  readonly prototype: object
  readonly name: string
  /** Set if the class defines `instanceof`: whether it calls a value its own. */
  readonly claims: ((value: unknown) => boolean) | undefined
  /** Set if it claims values: whether another class has copied its methods. */
  readonly isMixedInto: ((prototype: object) => boolean) | undefined
}

type HasInstance = (this: unknown, value: unknown) => unknown

export function toListedClass(given: unknown, place: string): ListedClass {
  const prototype = prototypeOf(given, place)
  const claims = claimsOf(given as Class)
  const name = (given as Class).name || 'an anonymous class'
  return { prototype, name, claims, isMixedInto: claims && sharesMethodsOf(prototype) }
}

function claimsOf(given: Class): ListedClass['claims'] {
  const test: HasInstance = given[Symbol.hasInstance]
  // The `Function.prototype` of the class's own realm, which has the ordinary test.
  const ordinary = chainOf(given).at(-2) as Class | undefined
  if (typeof test !== 'function' || test === ordinary?.[Symbol.hasInstance]) return undefined
  // A test such as `#brand in value` throws on a primitive, which another listed class may well take.
  const claims = (value: unknown): boolean =>
    isObject(value) ? Boolean(test.call(given, value)) : passes(test, given, value)
  if (Object.hasOwn(given, Symbol.hasInstance)) return claims
  // If `Shape` tests `value.isShape`, then `square instanceof Circle` holds, as `Circle` inherits the test. A test that
  // says yes for an unrelated class too has said nothing about this one.
  class Unrelated {}
  return (value) => claims(value) && !passes(test, Unrelated, value)
}

function passes(test: HasInstance, asked: Class, value: unknown): boolean {
  try {
    return Boolean(test.call(asked, value))
  } catch {
    return false
  }
}

/** The first class that none of the others lies below. */
export function mostSpecific<Candidate extends ListedClass>(candidates: readonly Candidate[]): Candidate | undefined {
  return candidates.find((one) =>
    candidates.every((other) => other.prototype === one.prototype || !isBelow(other, one)),
  )
}

/** A class that is mixed in claims the instances: `Writable` does for `Duplex`. */
function isBelow(child: ListedClass, parent: ListedClass): boolean {
  return descends(child.prototype, parent.prototype) || (!child.claims && !!parent.isMixedInto?.(child.prototype))
}

/** What to tell a user whose value is of a class that only has the name of a listed one. */
export function namesakeAdvice(listed: readonly ListedClass[], value: unknown): string | undefined {
  const unlisted = chainOf(Object.getPrototypeOf(value)).filter((link) =>
    listed.every(({ prototype }) => prototype !== link),
  )
  const namesake = listed.find(({ name }) =>
    unlisted.some((link) => Object.hasOwn(link, 'constructor') && link.constructor?.name === name),
  )
  return (
    namesake &&
    `A listed class has the same name, ${namesake.name}, but is another class. If it was loaded twice (a hot reload, a second copy, another realm), fromGuards() can match both.`
  )
}
