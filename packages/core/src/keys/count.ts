import { type Source, toSource } from '../sources/source.js'
import { isKey } from '../tags/tag.js'

/** The most values or keys of a match. */
export const MOST = 8

/** Checks the arguments of a `.by` that names several keys of one value. */
export function toKeys(given: readonly unknown[]): Source[] {
  const sources = given.map(toSource)
  if (sources.length <= MOST && sources.every((source) => isKey(source) || Array.isArray(source))) return sources
  throw new TypeError(`.by() takes up to ${MOST} keys, or an adapter alone`)
}

/** Checks that a step has `count` selectors before its handler, or before its guard and its handler. */
export function checkSelectors(given: readonly unknown[], count: number, guarded = false): void {
  if (given.length === count + (guarded ? 2 : 1)) return
  throw new TypeError(
    `A case takes ${count} tags${guarded ? ', a guard' : ''} and a handler, not ${given.length} arguments`,
  )
}
