import { _ } from '@match2/core'
import { functionIn, listingOf } from '../listing.js'

export type Render = (value: unknown, context?: unknown) => unknown

export interface Tools {
  readonly render: Render
  readonly context: unknown
  readonly next: () => unknown
}

/** A handler, over those that it replaced. */
export interface Layer {
  readonly key: Key
  readonly handler: (value: unknown, tools: Tools) => unknown
  readonly below: Layer | undefined
}

export type Key = string | symbol

/** The top layer under each key of a renderer's tables. The default is under `_`. */
export type Layers = ReadonlyMap<Key, Layer>

/** Lays a table of handlers over earlier ones. With an adapter, `known` has the keys that stand for its tags. */
export function stacked(below: Layers, table: unknown, caller: string, known: ReadonlySet<Key> | undefined): Layers {
  const layers = new Map(below)
  for (const listed of listingOf(table, caller)) {
    const { tag: key, place } = listed
    if (known && key !== _ && !known.has(key)) throw new TypeError(`${place} is not a tag of the adapter`)
    layers.set(key, { key, handler: functionIn(listed), below: below.get(key) })
  }
  return layers
}
