import { type SourceCode, statementsOf } from '../syntax/nodes.js'

/** How a file is written, so that what is added to it looks the same. */
export interface Style {
  readonly newline: string
  /** One level of indentation. */
  readonly indent: string
  readonly quote: string
  /** What ends a statement: `;` or nothing. */
  readonly semicolon: string
}

export function styleOf(source: SourceCode): Style {
  const { tokens } = source.ast
  const lineStarts = tokens.filter((token, index) => token.loc.start.line !== tokens[index - 1]?.loc.end.line)
  const margins = lineStarts.map((token) => marginOf(source, token.loc.start.line))
  const indents = margins.map((margin, index) => margin.slice(margins[index - 1]?.length)).filter(Boolean)
  const quotes = tokens.filter(({ type }) => type === 'String').map(({ value }) => value.charAt(0))
  return {
    newline: source.text.includes('\r\n') ? '\r\n' : '\n',
    indent: commonest(indents) ?? '  ',
    quote: commonest(quotes) ?? "'",
    // A file without semicolons may still start a line with one, which the parser gives to the statement before.
    semicolon: statementsOf(source).some((statement) => /\S;$/.test(source.getText(statement))) ? ';' : '',
  }
}

/** The white space that a line starts with. */
export function marginOf(source: SourceCode, line: number): string {
  return /^[ \t]*/.exec(source.lines[line - 1] ?? '')?.[0] ?? ''
}

/** A string literal. */
export function quoted(text: string, quote: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`)
  return `${quote}${escaped}${quote}`
}

function commonest(texts: readonly string[]): string | undefined {
  const counts = new Map<string, number>()
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1)
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0]
}
