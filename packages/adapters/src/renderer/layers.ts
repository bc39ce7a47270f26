import { _, untagged } from '@match2/core'
import { describeTag, isKey, isObject } from '@match2/core/internal'
import { functionIn, type ListingEntry } from '../listing.js'

export type Render = (value: unknown, context?: unknown) => unknown

export interface GivenTools {
  readonly render: Render
  readonly context: unknown
  readonly next: () => unknown
}

/** A handler, over those that it replaced. */
export interface Layer {
  readonly key: Key
  readonly handler: (value: unknown, tools: GivenTools) => unknown
  readonly below: Layer | undefined
}

export type Key = string | symbol

/** The top layer under each key of a renderer's tables. The default is under `_`. */
export type Layers = ReadonlyMap<Key, Layer>

/** The key of a table that stands for a tag. */
export function keyOf(tag: PropertyKey): Key {
  return typeof tag === 'number' ? String(tag) : tag
}

/** Lays handlers over earlier ones. With an adapter, `known` has the keys that stand for its tags. */
export function stacked(below: Layers, entries: readonly ListingEntry[], known: ReadonlySet<Key> | undefined): Layers {
  const layers = new Map(below)
  for (const entry of entries) {
    const { tag: key, given, place } = entry
    if (known && namesTag(key) && !known.has(key)) throw new TypeError(`${place} is not a tag of the adapter`)
    if (given !== undefined) layers.set(key, { key, handler: functionIn(entry), below: below.get(key) })
  }
  return layers
}

export function namesTag(key: Key): boolean {
  return key !== _ && key !== untagged
}

/** The entries that `extend(tags, handler)` stands for. */
export function sharing(tags: readonly unknown[], handler: unknown): ListingEntry[] {
  if (typeof handler !== 'function')
    throw new TypeError(`In extend(), the handler must be a function, not ${typeof handler}`)
  return Array.from(tags, (tag) => {
    if (isObject(tag)) throw new TypeError('In extend(), a list holds only tags. For a class, use its key or family()')
    if (!isKey(tag) || !namesTag(keyOf(tag))) {
      throw new TypeError(`In extend(), a list cannot hold ${describeTag(tag)}. Use [untagged] or [_] in a table`)
    }
    return { tag: keyOf(tag), given: handler, place: `In extend(), ${describeTag(tag)}` }
  })
}
