import type { Callback } from '../cases/callback.js'
import { noMatch } from '../errors/no-match.js'
import { recordErrors } from '../errors/own-errors.js'
import type { Source } from '../sources/source.js'
import { type Case, skips } from './case.js'
import { CaseIndex } from './case-index.js'
import { dispatcherOf } from './dispatcher.js'
import { gridOf } from './grid.js'
import { laneOf } from './lane.js'
import { type Over, pickerOf, type Search } from './picker.js'

/** Makes the function that a matcher closes to. `sources` and `listed` have an item for each value, or for each key of one. */
export function compile(
  sources: readonly Source[],
  listed: readonly (ReadonlySet<unknown> | undefined)[],
  cases: readonly Case[],
  over: Over = 'values',
): Callback {
  // An adapter's tags that no case names get places of their own only for `.different`. That keeps other grids small.
  const comparesTags = cases.some(({ onlyUnequal }) => onlyUnequal)
  const index = new CaseIndex(cases, comparesTags ? listed : sources.map(() => undefined))

  const lanes = index.places.map((places, at) => laneOf(sources[at] as Source, places))

  const search: Search = (cell, readings, ...values) => {
    const tags = lanes.map(({ tagOf }, at) => tagOf(readings[at]))
    for (const each of cell ?? index.casesAt(index.places.map(({ placeOf }, at) => placeOf(tags[at])))) {
      const { guard } = each
      if (!skips(each, tags) && (!guard || guard(...values))) return each.handler
    }
    // A key that one value lacks is no mistake, and needs no advice.
    throw own(noMatch(over === 'keys' ? [] : values, tags, sources))
  }

  const pick = pickerOf(lanes, index, gridOf(index, cases.length), search, over)

  const dispatch = dispatcherOf(pick, [...new Set(cases.map(({ handler }) => handler))])
  const own = recordErrors(dispatch)
  // Helpers such as `curry` go by `length`.
  return Object.defineProperty(dispatch, 'length', { value: over === 'keys' ? 1 : sources.length })
}
