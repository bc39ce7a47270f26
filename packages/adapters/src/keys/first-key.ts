import { isObject } from '@match2/core/internal'
import { chainOf, isObjectPrototype } from '../classes/class.js'

type AnyObject = Record<PropertyKey, unknown>

/** Makes a look-up of the place of the key that gives a value its tag, or -1. It reads no key twice. */
export function firstKeyIn(keys: readonly PropertyKey[]): (value: unknown) => number {
  const inherited = keys.map((key) => key in Object.prototype)

  function search(value: AnyObject): number {
    let firstNull = -1
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] as PropertyKey
      const content = inherited[at] && !has(value, key) ? undefined : value[key]
      if (content != null) return at
      if (content === null && firstNull < 0) firstNull = at
    }
    return firstNull >= 0 ? firstNull : keys.findIndex((key, at) => (inherited[at] ? has(value, key) : key in value))
  }

  return (value) => (isObject(value) ? search(value) : typeof value === 'string' ? keys.indexOf(value) : -1)
}

/** For a key that every object inherits, such as `toString`: whether this one has it from elsewhere. Every class has a `constructor`. */
function has(value: AnyObject, key: PropertyKey): boolean {
  const owner = chainOf(value).find((link) => Object.hasOwn(link, key))
  return owner === value || (owner !== undefined && key !== 'constructor' && !isObjectPrototype(owner))
}
