import type { Explanation } from 'match2'

export interface Stop {
  readonly title: string
  /** The module to read, under `src/scenarios`. */
  readonly source: string
  readonly lines: () => string[] | Promise<string[]>
}

export function columns(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(width(column)))
      .join('  ')
      .trimEnd(),
  )
}

/** The number of the case that serves each pair, with `~` where the values are swapped and `?` after a guarded case. */
export function pairGrid({ left, right, grid }: Explanation): string[] {
  const rows = grid.map((cells, row) => [
    String(left[row]),
    ...cells.map((cell) => {
      const guards = cell.guarded.map((guard) => `${guard + 1}? `).join('')
      return `${guards}${cell.case === null ? '-' : cell.case + 1}${cell.swapped ? '~' : ''}`
    }),
  ])
  return columns([['', ...right.map(String)], ...rows])
}

export function clip(value: unknown, limit = 32): string {
  const text = JSON.stringify(value) ?? 'nothing'
  return text.length > limit ? `${text.slice(0, limit - 1)}…` : text
}
