import { chainOf, descends, isObjectPrototype } from './class.js'

export type Lookup = (value: unknown) => number

/** Makes a look-up of the number of the nearest listed prototype on a value's chain, or -1. */
export function nearestOf(listed: ReadonlyMap<object, number>): Lookup {
  const cached = cachedWalk(listed)
  return listed.size <= 4 ? guessFirst(listed, cached) : cached
}

function cachedWalk(listed: ReadonlyMap<object, number>): Lookup {
  const seen = new WeakMap<object, number>()
  // An object with no prototype, such as a regular expression's `groups`, is an `Object` all the same.
  const bare = listed.get(Object.prototype) ?? -1

  function walk(prototype: object | null): number {
    if (prototype === null) return bare
    const chain = chainOf(prototype)
    const nearest = chain.find((link) => listed.has(link))
    const found = nearest ? (listed.get(nearest) as number) : chain.some(isObjectPrototype) ? -1 : bare
    seen.set(prototype, found)
    return found
  }

  return (value) => {
    const prototype = Object.getPrototypeOf(value)
    return seen.get(prototype) ?? walk(prototype)
  }
}

/**
 * `getPrototypeOf` and a `WeakMap` cost more than all the rest of a call, so with few classes `.constructor` gives a
 * guess, and the prototype chain confirms it. That holds only for a class with no listed subclass, which might be
 * nearer. The four are spelled out because V8 then compiles them as constants, and a loop gains little.
 */
function guessFirst(listed: ReadonlyMap<object, number>, otherwise: Lookup): Lookup {
  const all = [...listed.keys()]
  const leaves = all.filter((one) => all.every((other) => other === one || !descends(other, one)))
  const nothing = {}
  const [first = nothing, second = nothing, third = nothing, fourth = nothing] = leaves
  const [First, Second, Third, Fourth] = leaves.map((leaf) => leaf.constructor)
  const [one = -1, two = -1, three = -1, four = -1] = leaves.map((leaf) => listed.get(leaf))
  const isAbove = Object.prototype.isPrototypeOf

  return (value) => {
    const object = value as object
    const guess = object.constructor
    if (guess === First && isAbove.call(first, object)) return one
    if (guess === Second && isAbove.call(second, object)) return two
    if (guess === Third && isAbove.call(third, object)) return three
    if (guess === Fourth && isAbove.call(fourth, object)) return four
    return otherwise(value)
  }
}
