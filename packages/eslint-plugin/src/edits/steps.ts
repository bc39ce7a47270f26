import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Node, SourceCode } from '../syntax/nodes.js'
import { marginOf } from './style.js'

/** The indentation of the last step of a chain that starts a line, if any does. */
export function stepMargin(source: SourceCode, chain: Node): string | undefined {
  if (chain.type === 'CallExpression') return stepMargin(source, chain.callee)
  if (chain.type !== 'MemberExpression') return undefined
  const { before, dot } = jointOf(source, chain)
  return before.loc.end.line < dot.loc.start.line
    ? marginOf(source, dot.loc.start.line)
    : stepMargin(source, chain.object)
}

/** The tokens on both sides of where a step is joined on: `)` and `.` in `(chain).step`. */
export function jointOf(source: SourceCode, step: TSESTree.MemberExpression): Record<'before' | 'dot', TSESTree.Token> {
  const dot = source.getTokenAfter(step.object, ({ value }) => value !== ')') as TSESTree.Token
  return { before: source.getTokenBefore(dot) as TSESTree.Token, dot }
}

/** Adds lines after a token. A comment that ends its line stays on that line. */
export function linesAfter(source: SourceCode, token: TSESTree.Token, text: string): TSESLint.RuleFix {
  const { line } = token.loc.end
  const endsLine = source.getTokenAfter(token)?.loc.start.line !== line
  const comments = endsLine ? source.getCommentsAfter(token).filter(({ loc }) => loc.start.line === line) : []
  const [, end] = (comments.at(-1) ?? token).range
  return { range: [end, end], text }
}
