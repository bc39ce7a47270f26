import { describeClass, describeTag } from '../errors/describe.js'
import { isObject } from '../tags/tag.js'
import { isBlank, untagged } from '../tags/untagged.js'
import { _ } from '../tags/wildcard.js'
import { type CaseTags, checkListed } from './selector.js'

type Table = Record<PropertyKey, unknown>

/** In a literal, `__proto__: handler` sets the prototype, though the compiler takes it for a property. */
function protoEntry(table: Table): unknown {
  const prototype = Object.getPrototypeOf(table)
  return prototype && Object.getPrototypeOf(prototype) ? prototype : undefined
}

/** An entry that is `undefined` is left out. */
function checkEntry(entry: unknown, key: unknown): object | undefined {
  if (entry === undefined || isObject(entry)) return entry
  throw new TypeError(`The table has no handler under ${describeTag(key)}`)
}

/**
 * What a table holds for a tag, or under `_`. Nothing is inherited, so `toString` is an ordinary key.
 * `true` and `null` do not take the keys `'true'` and `'null'`.
 */
export function entryFor(table: unknown, tag: unknown): unknown {
  checkTable(table)
  const key = isBlank(tag) ? untagged : tag
  // biome-ignore lint/suspicious/noSelfCompare: NaN equals no tag, and this says so in the fewest bytes
  if (!(typeof key === 'string' || (typeof key === 'number' && key === key) || key === _ || key === untagged))
    return undefined
  if (Object.hasOwn(table, key as PropertyKey)) return checkEntry(table[key as PropertyKey], key)
  return key === '__proto__' ? protoEntry(table) : undefined
}

function checkTable(given: unknown): asserts given is Table {
  if (!isObject(given)) throw new TypeError('.cases() takes a table of handlers')
}

/** The entries of an object that users wrote as a literal, symbol keys and `__proto__` included. */
export function entriesOf(table: Table): [string | symbol, unknown][] {
  const keys = Reflect.ownKeys(table).filter((key) => Object.prototype.propertyIsEnumerable.call(table, key))
  const entries = keys.map((key): [string | symbol, unknown] => [key, table[key]])
  const inherited = protoEntry(table)
  if (!inherited) return entries
  if (Object.getOwnPropertyDescriptor(inherited, 'constructor')?.enumerable === false) {
    throw new TypeError(`Expected a plain object, not an instance of ${describeClass(table)}`)
  }
  return [...entries, ['__proto__', inherited]]
}

/** The entries of a table in the order in which they apply, each with the tags that its key stands for. */
export function casesOf(given: unknown, listed: ReadonlySet<unknown> | undefined): [CaseTags, unknown][] {
  checkTable(given)
  const entries = entriesOf(given).map(([key, entry]): [CaseTags, unknown] => {
    checkEntry(entry, key)
    if (key === _) return [_, entry]
    if (key === untagged) return [[untagged], entry]
    if (typeof key === 'symbol') throw new TypeError(`A table cannot have the key ${describeTag(key)}. Use .with()`)
    // A key does not say whether it was written as a string or as a number.
    const tags = key !== 'NaN' && String(Number(key)) === key ? [Number(key), key] : [key]
    if (!listed) return [tags, entry]
    const tag = tags.find((candidate) => listed.has(candidate)) ?? key
    checkListed(tag, listed)
    return [[tag], entry]
  })
  const kept = entries.filter(([, entry]) => entry !== undefined)
  return [...kept.filter(([tags]) => tags !== _), ...kept.filter(([tags]) => tags === _)]
}
