import type { Callback } from '../cases/callback.js'
import { type Case, skips } from './case.js'
import type { CaseIndex } from './case-index.js'
import { OTHER } from './places.js'

/** A grid is filled in ahead if it is this small, or if the cases are many enough to justify its size. */
const FREE_CELLS = 8192
const CELLS_PER_CASE = 8

/** The handler, if the places alone choose it. Otherwise the cases to try. */
export type Cell = Callback | readonly Case[]

/** One cell for each combination of places, with the last value's place counting fastest. */
export function gridOf(index: CaseIndex, caseCount: number): Cell[] | undefined {
  const size = index.places.reduce((product, places) => product * places.size, 1)
  if (size > Math.max(FREE_CELLS, CELLS_PER_CASE * caseCount)) return undefined
  return Array.from({ length: size }, (_cell, number) => cellOf(index, number))
}

function cellOf(index: CaseIndex, number: number): Cell {
  const places: number[] = []
  let rest = number
  for (const { size } of [...index.places].reverse()) {
    places.unshift(rest % size)
    rest = Math.floor(rest / size)
  }
  const met = index.casesAt(places)
  const tags = index.places.map((each, at) => each.tags[(places[at] as number) - 1])
  // 'X' × 'X' and 'X' × 'Y' share a cell when no case names them, yet `.different` takes only the second.
  const known = !places.includes(OTHER)
  const first = known ? met.find((each) => !skips(each, tags)) : met[0]
  return first && !first.guard && (known || !first.onlyUnequal) ? first.handler : met
}
