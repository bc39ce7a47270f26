import type { CompileError, Contract } from '@match2/core/internal'
import { type ListingEntry, listingOf } from '../listing.js'

/** Rejects a tag for `null` or `undefined`, which no adapter is asked about. */
export type Present<Variants> = {
  [Key in keyof Variants]: [Variants[Key]] extends [null | undefined]
    ? CompileError<'null and undefined are always their own tags. Leave this out, and use .with(null)'>
    : unknown
}

type Test = (value: unknown) => unknown

/** An adapter that tries a test for each tag, in order. It caches nothing, as a test may look at any part of a value. */
export function firstFit(
  listing: unknown,
  caller: string,
  toTest: (listed: ListingEntry) => Test,
): { '~match2': Contract } {
  const listed = listingOf(listing, caller)
  const tests = listed.map(toTest)
  const indexOf = (value: unknown): number => tests.findIndex((test) => test(value))
  return { '~match2': { tags: listed.map(({ tag }) => tag), indexOf } }
}
