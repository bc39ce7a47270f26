import { type Callback, describeTag, entriesOf, isObject } from '@match2/core/internal'

/** The tag that a key stands for. An object's keys are strings, also those written as numbers. */
export type KeyTag<Key> = Key extends number ? `${Key}` : Key

export interface ListingEntry {
  readonly tag: string | symbol
  readonly given: unknown
  /** Where it is, for messages: `In fromClasses(), "Bear"`. */
  readonly place: string
}

/** Reads the object that defines an adapter. */
export function listingOf(listing: unknown, caller: string): ListingEntry[] {
  if (!isObject(listing) || typeof listing === 'function' || Array.isArray(listing)) {
    throw new TypeError(`${caller} takes an object with a key for each tag`)
  }
  return entriesOf(listing).map(([tag, given]) => ({ tag, given, place: `In ${caller}, ${describeTag(tag)}` }))
}

/** The guard or handler under a key. */
export function functionIn({ given, place }: ListingEntry): Callback {
  if (typeof given !== 'function') throw new TypeError(`${place} must be a function, not ${typeof given}`)
  return given as Callback
}
