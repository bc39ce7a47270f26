import { isObject } from '@match2/core/internal'
import { chainOf } from '../classes/class.js'
import { type Key, namesTag } from './layers.js'

/**
 * Turns an instance of a class into a table of its methods, bound to it. The types cannot refuse one in `.to`, since the
 * compiler infers no type argument once the result's is given. `known` has an adapter's keys.
 */
export function plainTable(given: unknown, known: ReadonlySet<Key> | undefined): unknown {
  if (!isObject(given) || typeof given === 'function' || Array.isArray(given)) return given
  const links = chainOf(given).slice(0, -1)
  if (!links.slice(1).some((link) => typeof link !== 'function' && Object.hasOwn(link, 'constructor'))) return given
  const keys = links.flatMap(Reflect.ownKeys).filter((key) => key !== 'constructor')
  return Object.fromEntries(
    keys.flatMap((key) => {
      const member = !known || known.has(key) || !namesTag(key) ? given[key] : undefined
      return typeof member === 'function' ? [[key, member.bind(given)]] : []
    }),
  )
}
