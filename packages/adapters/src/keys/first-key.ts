import { isObject } from '@match2/core/internal'
import { chainOf, isObjectPrototype } from '../classes/class.js'
import { type AnyObject, type Search, unusedLadders } from './ladders.js'

/** The searches that have ladders. An adapter that is made anew in each call finds its own again. */
const made: { keys: readonly PropertyKey[]; search: Search }[] = []

/** Makes a look-up of the place of the key that gives a value its tag, or -1. */
export function firstKeyIn(keys: readonly PropertyKey[]): (value: unknown) => number {
  const isSame = (other: readonly PropertyKey[]): boolean =>
    other.length === keys.length && other.every((key, at) => key === keys[at])
  const search = made.find((each) => isSame(each.keys))?.search ?? withLadders(keys, plainSearch(keys))
  return (value) => (isObject(value) ? search(value) : typeof value === 'string' ? keys.indexOf(value) : -1)
}

function plainSearch(keys: readonly PropertyKey[]): Search {
  const inherited = keys.map((key) => key in Object.prototype)
  return (value) => {
    let firstNull = -1
    for (const [at, key] of keys.entries()) {
      const content = inherited[at] && !has(value, key) ? undefined : value[key]
      if (content != null) return at
      if (content === null && firstNull < 0) firstNull = at
    }
    return firstNull >= 0 ? firstNull : keys.findIndex((key, at) => (inherited[at] ? has(value, key) : key in value))
  }
}

/** Most values have a key that is set, and a ladder finds that several times faster. There are only so many ladders. */
function withLadders(keys: readonly PropertyKey[], plain: Search): Search {
  const count = Math.ceil(keys.length / 4)
  if (count > unusedLadders.length || keys.some((key) => key in Object.prototype)) return plain
  const search = unusedLadders.splice(0, count).reduceRight((rest, ladder, place) => {
    // A short ladder repeats its last key.
    const key = (step: number): PropertyKey => keys[Math.min(4 * place + step, keys.length - 1)] as PropertyKey
    return ladder(4 * place, rest, key(0), key(1), key(2), key(3))
  }, plain)
  made.push({ keys, search })
  return search
}

/** For a key that every object inherits, such as `toString`: whether this one has it from elsewhere. Every class has a `constructor`. */
function has(value: AnyObject, key: PropertyKey): boolean {
  const owner = chainOf(value).find((link) => Object.hasOwn(link, key))
  return owner === value || (owner !== undefined && key !== 'constructor' && !isObjectPrototype(owner))
}
