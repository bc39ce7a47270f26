import { NoMatchError, type Tag, untagged } from '@match2/core'
import {
  type Contract,
  describeClass,
  describeTag,
  indexIn,
  isObject,
  readTag,
  type Source,
  unlistedError,
} from '@match2/core/internal'
import { type Key, keyOf, type Layer, type Layers } from './layers.js'

/** How a renderer gets from a value to its handler. */
export interface Finder {
  /** With an adapter, the keys that a table may have. */
  readonly known?: ReadonlySet<Key>
  lookUp(layers: Layers): (value: unknown) => Layer | undefined
  tagOf(value: unknown): Tag
  /** The error for a value that has no handler. */
  miss(value: unknown): Error
}

export function byAdapter(contract: Contract): Finder {
  const keys = contract.tags.map(keyOf)
  const tagOf = (value: unknown): Tag => (value === null ? null : contract.tags[indexIn(contract, value)])
  return {
    known: new Set(keys),
    lookUp(layers) {
      const listed = keys.map((key) => layers.get(key))
      const blank = layers.get(untagged)
      return (value) => {
        const index = indexIn(contract, value)
        if (index >= 0) return listed[index]
        // A tag that a `union` lacks is still a tag.
        return blank && (contract.key === undefined || readTag(value, contract) == null) ? blank : undefined
      }
    },
    tagOf,
    miss(value) {
      const tag = tagOf(value)
      return tag == null ? unlistedError('The renderer', contract, value) : unhandled(value, tag)
    },
  }
}

/** By a property or a path. */
export function byKeys(source: Source): Finder {
  function tagOf(value: unknown): Tag {
    const tag = readTag(value, source)
    // An object in a tag's place may be payload, which an error must not hold.
    return isObject(tag) ? undefined : (tag as Tag)
  }
  return {
    lookUp(layers) {
      const blank = layers.get(untagged)
      const byTag = new Map<unknown, Layer | undefined>([...layers, [undefined, blank], [null, blank]])
      // A key does not say whether it was written as a string or as a number.
      for (const [key, layer] of layers) {
        if (typeof key === 'string' && key !== 'NaN' && String(Number(key)) === key) byTag.set(Number(key), layer)
      }
      return (value) => byTag.get(readTag(value, source))
    },
    tagOf,
    miss: (value) => unhandled(value, tagOf(value)),
  }
}

function unhandled(value: unknown, tag: Tag): Error {
  const seen = tag === undefined && value !== undefined ? `untagged ${describeClass(value)}` : describeTag(tag)
  const message = `The renderer has no handler for ${seen}. ${fixFor(value, tag)}, or add a default under [_].`
  return new NoMatchError(message, [tag])
}

function fixFor(value: unknown, tag: Tag): string {
  if (value == null) return 'Leave it out, add a handler under [untagged]'
  if (tag === undefined) return 'Name its tag with .by(), add a handler under [untagged]'
  return tag === null ? 'Add one under [untagged]' : 'Add one'
}
