import type { Callback } from '../cases/callback.js'
import type { Case } from './case.js'
import type { CaseIndex } from './case-index.js'
import { OTHER } from './places.js'

/** A grid is filled in ahead if it is this small, or if the cases are many enough to justify its size. */
const FREE_CELLS = 4096
const CELLS_PER_CASE = 8

/** The handler, if the places alone choose it. Otherwise the cases to try, or nothing where the index must be asked. */
export type Cell = Callback | readonly Case[] | undefined

/** One cell for each combination of places, with the last value's place counting fastest. */
export function gridOf(index: CaseIndex, caseCount: number): Cell[] | undefined {
  const size = index.places.reduce((product, places) => product * places.size, 1)
  if (size > Math.max(FREE_CELLS, CELLS_PER_CASE * caseCount)) return undefined
  return Array.from({ length: size }, (_cell, number) => cellOf(index, number))
}

function cellOf(index: CaseIndex, number: number): Cell {
  const tags: unknown[] = []
  let rest = number
  let hasOther = false
  for (const { tags: known, size } of [...index.places].reverse()) {
    const place = rest % size
    rest = (rest - place) / size
    hasOther ||= place === OTHER
    // A new object stands for the other tags: no case names it, and it equals none.
    tags.unshift(place === OTHER ? {} : known[place - 1])
  }
  const met = index.casesFor(tags)
  // 'X' × 'X' and 'X' × 'Y' share a cell when no case names them, yet `.different` takes only the second.
  if (hasOther && met.at(-1)?.onlyUnequal) return undefined
  return met[0] && !met[0].guard ? met[0].handler : met
}
