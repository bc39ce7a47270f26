import type { Covers } from '../cases/selector-types.js'
import type { CompileError, Label } from '../errors/compile-error.js'
import { describeTag } from '../errors/describe.js'
import type { Adapter, Contract } from '../sources/adapter.js'
import type { Raw } from '../tags/raw.js'
import { isKey, isObject } from '../tags/tag.js'

type NamesOf<Value, Key> = Value[Key & keyof Value] & PropertyKey

type Variant<Value, Key, Name> = Value extends unknown ? (Name extends NamesOf<Value, Key> ? Value : never) : never

/** The `& {}` makes messages show the fields, and not this name. */
type Fields<Value, Key> = { [Field in keyof Value as Exclude<Field, Key>]: Value[Field] } & {}

/** With no fields it takes no other value either, which it would copy if it were passed as a handler. */
type Constructor<Value, Given> = [keyof Given] extends [never]
  ? (fields?: Record<string, never>) => Value
  : {} extends Given
    ? (fields?: Given) => Value
    : (fields: Given) => Value

/** A constructor for each variant of a tagged union, and the union's adapter. */
export type Union<Value, Key extends PropertyKey = '_tag'> = {
  readonly [Name in NamesOf<Value, Key>]: Constructor<Variant<Value, Key, Name>, Fields<Variant<Value, Key, Name>, Key>>
} & Adapter<{ [Name in NamesOf<Value, Key>]: Variant<Value, Key, Name> }> & {
    readonly '~match2': { readonly key: Key; readonly '~kind'?: 'union' }
  }

type Complete<Forgotten> = [Forgotten] extends [never] ? unknown : CompileError<'Tags are missing', Label<Forgotten>>

/** A variant whose tag is unset, as in a protobuf `oneof`, gets no constructor. Any other needs a key for its tag. */
type Of<Value, Key extends PropertyKey> = [Value] extends [{ readonly [Name in Key]?: PropertyKey | null | undefined }]
  ? [NamesOf<Value, Key>] extends [never]
    ? NoLiteralTags<Value, Key>
    : OfTags<Value, Key>
  : NoLiteralTags<Value, Key>

type OfTags<Value, Key extends PropertyKey> = <const Names extends readonly NamesOf<Value, Key>[]>(
  ...tags: Names & Complete<Exclude<Raw<NamesOf<Value, Key>>, Covers<Names>>>
) => Union<Value, Key>

type NoLiteralTags<Value, Key> = Key extends keyof Value
  ? CompileError<'Each variant needs a string, number or symbol as its tag', Label<Key>>
  : CompileError<'Each variant needs a string, number or symbol as its tag. Name the property with .by()', Label<Key>>

/**
 * Makes the constructors and the adapter of a tagged union. A forgotten tag does not compile.
 *
 * @example
 * const Msg = union<{ type: 'open'; url: string } | { type: 'close' }>().by('type').of('open', 'close')
 * Msg.open({ url: '/' }) // { type: 'open', url: '/' }
 */
export function union<Value extends object>(): {
  /** Names the property that holds the tag, in place of `_tag`. */
  by<Key extends keyof Value>(key: Key): { of: Of<Value, Key> }
  /** Lists every tag. */
  of: Of<Value, '_tag'>
} {
  return { ...taggedBy('_tag'), by: taggedBy } as never
}

function taggedBy(key: PropertyKey): { of(...tags: PropertyKey[]): object } {
  if (!isKey(key)) throw new TypeError('union().by() takes a property name')
  return {
    of(...tags) {
      checkTags(tags)
      const places = new Map<unknown, number>(tags.map((tag, index) => [tag, index]))
      const indexOf = (value: unknown): number => (isObject(value) ? (places.get(value[key]) ?? -1) : -1)
      const contract: Contract = { tags, key, indexOf }
      const constructors = Object.fromEntries(tags.map((tag) => [tag, constructorOf(key, tag)]))
      return Object.defineProperty(constructors, '~match2', { value: contract })
    },
  }
}

function constructorOf(key: PropertyKey, tag: PropertyKey): (fields?: object) => object {
  return (fields) => {
    if (fields !== undefined && !isObject(fields)) {
      throw new TypeError(`The constructor of ${describeTag(tag)} takes an object of fields`)
    }
    // The tag comes first for those who read the value, and is set again as `fields` may be another variant.
    const value: Record<PropertyKey, unknown> = { [key]: tag, ...fields }
    value[key] = tag
    return value
  }
}

function checkTags(tags: readonly unknown[]): void {
  const keys = new Set<PropertyKey>()
  for (const [index, tag] of tags.entries()) {
    if (!isKey(tag)) throw new TypeError(`Tag ${index + 1} of the union is not a string, number or symbol`)
    if (tag === '~match2') throw new TypeError('A union cannot have the tag "~match2": that key holds its adapter')
    const key = typeof tag === 'number' ? String(tag) : tag
    if (keys.has(key)) throw new TypeError(`The union lists two tags with the name ${describeTag(key)}`)
    keys.add(key)
  }
}
