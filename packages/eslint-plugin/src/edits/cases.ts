import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { type SourceCode, variableAt } from '../syntax/nodes.js'
import { jointOf, linesAfter, stepMargin } from './steps.js'
import { marginOf, quoted, type Style } from './style.js'

/** A case to write: its step, the code of each value's tags, and what its handler says. */
export interface Stub {
  readonly step: string
  readonly selectors: readonly (readonly string[])[]
  readonly label: string
}

/** Lists are wrapped at this column. */
const WIDTH = 100

/** Inserts cases before a closing step, each on lines of its own. */
export function inserting(
  source: SourceCode,
  closer: TSESTree.MemberExpression,
  stubs: readonly Stub[],
  style: Style,
): TSESLint.RuleFix {
  const { before, dot } = jointOf(source, closer)
  const margin = stepMargin(source, closer) ?? marginOf(source, closer.loc.start.line) + style.indent
  const error = variableAt(source, closer, 'Error') ? 'globalThis.Error' : 'Error'

  const lines = stubs.flatMap(({ step, selectors, label }) => [
    ...wrapped(`${closer.optional ? '?' : ''}.${step}(`, selectors, WIDTH - margin.length, style.indent),
    `${style.indent}throw new ${error}(${quoted(`Not implemented: ${label}`, style.quote)})${style.semicolon}`,
    '})',
  ])
  if (before.loc.end.line === dot.loc.end.line) lines.push('')
  return linesAfter(source, before, lines.map((line) => style.newline + margin + line).join(''))
}

/** The head of a case, up to the brace of its handler. A list that does not fit is filled into lines. */
function wrapped(opening: string, selectors: Stub['selectors'], width: number, indent: string): string[] {
  const lines: string[] = []
  let line = opening
  for (const tags of selectors) {
    const whole = tags.length === 1 ? `${tags[0]}, ` : `[${tags.join(', ')}], `
    if (tags.length === 1 || line.length + whole.length <= width) {
      line += whole
      continue
    }
    lines.push(`${line}[`)
    for (const [index, tag] of tags.entries()) {
      const filled = `${lines.at(-1)} ${tag},`
      if (index > 0 && filled.length <= width) lines[lines.length - 1] = filled
      else lines.push(`${indent}${tag},`)
    }
    line = '], '
  }
  return [...lines, `${line}() => {`]
}
