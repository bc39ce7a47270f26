export interface Span {
  readonly from: number
  readonly to: number
}

export interface Problem extends Span {
  /** Only an error is the compiler's own, and in its words. */
  readonly kind: 'error' | 'unclosed' | 'hidden gap'
  readonly line: number
  readonly message: string
  readonly summary: Summary | undefined
}

/** A problem in short, such as what a `CompileError` inside its message says. */
export interface Summary {
  readonly title: string
  readonly details: readonly string[]
}

const STRING = /"(?:[^"\\]|\\.)*"/g
const COMPILE_ERROR = new RegExp(`CompileError<((?:${STRING.source}|[ ,|])+)>`)

/** `… CompileError<"Cases are missing", "A × B" | "B × A"> …` has that title, and those two details. */
export function summarise(message: string): Summary | undefined {
  const literals = COMPILE_ERROR.exec(message)?.[1]?.match(STRING) ?? []
  const [title, ...details] = literals.map((literal) => literal.slice(1, -1).replace(/\\(["\\])/g, '$1'))
  return title === undefined ? undefined : { title, details: details.filter(Boolean) }
}

/** A summary in a line or two. */
export function noteOf({ title, details }: Summary): string {
  const shown = details.length > 6 ? [...details.slice(0, 4), `and ${details.length - 4} more`] : details
  return shown.length > 0 ? `${title}: ${shown.join(', ')}` : title
}
