import type { SourceMap } from 'magic-string'

export const SCRIPT: RegExp = /\.[cm]?[jt]sx?(\?|$)/

export interface Compiled {
  readonly code: string
  readonly map: SourceMap
}

export interface Skip {
  readonly line: number
  readonly column: number
  readonly reason: string
}

/** Leaves every match to the library, so far. */
export function compile(_code: string, _id: string): { compiled?: Compiled; skips: Skip[] } {
  return { skips: [] }
}
