import { type Callback, noMatch, readTag } from '@match2/core/internal'
import { OTHER } from './axis.js'
import type { Plan, Rule } from './plan.js'
import { RuleIndex } from './rule-index.js'

/** A table is filled in ahead if it is this small, or if the rules are many enough to justify its size. */
const TABLE_CELLS = 4096
const CELLS_PER_RULE = 8

/** Makes the function that a matcher closes to. */
export function compile(plan: Plan): Callback {
  const index = new RuleIndex(plan)
  const leftSource = plan.left.source
  const rightSource = plan.right.source
  const rowOf = index.left.placeOf
  const columnOf = index.right.placeOf
  const width = index.right.size
  const table = fillTable(index)

  /** For a pair that the table has no answer to. */
  function search(leftTag: unknown, rightTag: unknown, ...values: unknown[]): unknown {
    const row = rowOf(leftTag)
    const column = columnOf(rightTag)
    for (let number = -1; ; ) {
      number = index.next(row, column, leftTag !== rightTag, number)
      const rule = index.rules[number]
      if (!rule) throw noMatch(values.slice(0, 2), [leftTag, rightTag])
      const { guard, handler } = rule
      if (!guard || guard(...values)) return handler(...values)
    }
  }

  return (a, b, ...extra) => {
    const leftTag = readTag(a, leftSource)
    const rightTag = readTag(b, rightSource)
    const handler = table?.[rowOf(leftTag) * width + columnOf(rightTag)]
    return handler === undefined ? search(leftTag, rightTag, a, b, ...extra) : handler(a, b, ...extra)
  }
}

/** One handler for each pair of places. A cell is empty where the tags themselves decide, or where no case may fit. */
function fillTable(index: RuleIndex): (Callback | undefined)[] | undefined {
  const { left, right, rules } = index
  const size = left.size * right.size
  if (size > Math.max(TABLE_CELLS, CELLS_PER_RULE * rules.length)) return undefined
  return Array.from({ length: size }, (_cell, place) => {
    const row = Math.floor(place / right.size)
    const column = place % right.size
    const known = row !== OTHER && column !== OTHER
    const met = index.rulesAt(row, column, !known || left.tags[row - 1] !== right.tags[column - 1])
    return !known && met.at(-1)?.onlyUnequal ? undefined : joined(met)
  })
}

function joined(met: readonly Rule[]): Callback | undefined {
  const last = met.at(-1)
  if (!last || last.guard) return undefined
  const fallback = last.handler
  const guarded = met.slice(0, -1)
  if (guarded.length === 0) return fallback
  return (...values) => {
    for (const { guard, handler } of guarded) if (guard?.(...values)) return handler(...values)
    return fallback(...values)
  }
}
