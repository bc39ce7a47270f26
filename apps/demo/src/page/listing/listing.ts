export interface Token {
  readonly text: string
  /** Plain text has none. */
  readonly color: string | undefined
}

export interface Line {
  readonly tokens: readonly Token[]
  /** The case that this line is part of, numbered as in `explain`. */
  readonly case: number | undefined
}

/** Statements of a module, highlighted when the page is built. */
export interface Listing {
  readonly file: string
  readonly lines: readonly Line[]
}
