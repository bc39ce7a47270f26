import { ANY, type Box, cellsOf, grouped, sizeOf, type Tag, UNLISTED } from './boxes.js'
import { withoutLackingKeys } from './lacking.js'
import type { Gaps } from './read.js'

export interface Case {
  readonly step: 'with' | 'either'
  readonly box: Box
}

/** From this many gaps on, a case names lists of tags. */
const MANY = 100

/** `.with` cases that cover the gaps. */
export function plainCases(gaps: Gaps): Case[] {
  return reachable(casesOf('with', gaps.boxes, gaps)).map(({ step, box }) => ({
    step,
    box: withoutLackingKeys(box, gaps),
  }))
}

/** Cases that cover the gaps of a pair, with `.either` where both orders are missing. None if no pair is. */
export function eitherCases(gaps: Gaps): Case[] {
  if (!gaps.hasEither) return []
  const cells = gaps.boxes.flatMap(cellsOf)
  const open = new Map<Tag, Set<Tag>>()
  for (const [left, right] of cells.map((cell) => cell.flat())) open.set(left, (open.get(left) ?? new Set()).add(right))

  const single: Box[] = []
  const both: Box[] = []
  for (const cell of cells) {
    const [left, right] = cell.flat()
    if (!open.get(left)?.has(right)) continue
    const mirrored = left !== right && open.get(right)?.delete(left)
    ;(mirrored ? both : single).push(cell)
  }
  return both.length === 0 ? [] : reachable([...casesOf('either', both, gaps), ...casesOf('with', single, gaps)])
}

function casesOf(step: Case['step'], boxes: readonly Box[], gaps: Gaps): Case[] {
  const few = grouped(boxes, gaps.all)
  return (sizeOf(gaps.boxes) < MANY ? few.flatMap(cellsOf) : few).map((box) => ({ step, box }))
}

/**
 * `_` takes named tags too, so `.with('A', _)` must follow `.with('A', 'X')`, and `.with(_, _)` must follow both. Likewise
 * `untagged` takes `null` and `undefined`.
 */
function reachable(cases: Case[]): Case[] {
  const count = ({ box }: Case, tag: Tag): number => box.filter((tags) => tags.includes(tag)).length
  return cases.sort((a, b) => count(a, ANY) - count(b, ANY) || count(a, UNLISTED) - count(b, UNLISTED))
}
