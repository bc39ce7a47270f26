export interface Token {
  /** Its place in the excerpt, which makes it unique. */
  readonly offset: number
  readonly text: string
  readonly color: string | undefined
}

export interface Line {
  readonly offset: number
  readonly tokens: readonly Token[]
  /** The case that this line is part of, numbered as in `explain`. */
  readonly case: number | undefined
}

/** Statements of a module, highlighted when the page is built. */
export interface Listing {
  readonly file: string
  readonly lines: readonly Line[]
}
