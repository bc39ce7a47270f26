import type { Explanation } from 'match2'

export type Cell = Explanation['grid'][number][number]

/** The cell of a pair of tags, if the matcher knows both. */
export function cellOf({ left, right, grid }: Explanation, leftTag: string, rightTag: string): Cell | undefined {
  return grid[left.indexOf(leftTag)]?.[right.indexOf(rightTag)]
}
