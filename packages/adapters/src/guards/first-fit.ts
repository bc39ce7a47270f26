import type { Contract } from '@match2/core/internal'
import { type Listed, listingOf } from '../listing.js'

export type Test = (value: unknown) => unknown

/** An adapter that tries a test for each tag, in order. It caches nothing, as a test may look at any part of a value. */
export function firstFit(listing: unknown, caller: string, toTest: (listed: Listed) => Test): { '~match2': Contract } {
  const listed = listingOf(listing, caller)
  const tests = listed.map(toTest)
  const indexOf = (value: unknown): number => tests.findIndex((test) => test(value))
  return { '~match2': { tags: listed.map(({ tag }) => tag), indexOf } }
}
