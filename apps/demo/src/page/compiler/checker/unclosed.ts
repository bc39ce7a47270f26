import ts from 'typescript-6'
import { CLOSING_STEPS, isOpenMatch, lastOpenCalls, linksFrom, nextLink } from './chains.js'
import { remarkAt } from './diagnostics.js'
import type { Problem } from './problem.js'
import type { Source } from './source.js'

const MESSAGE =
  'TypeScript allows this, but no case is counted and no handler runs. End it with .exhaustive() or .otherwise(…).'

/** The matches that nothing closes. To the compiler they are values like any other. */
export function unclosedMatches(source: Source): Problem[] {
  return lastOpenCalls(source)
    .filter((call) => !passesOn(source, call) && !isClosed(call) && !isContinued(source, call))
    .map(({ expression }) => {
      const step = ts.isPropertyAccessExpression(expression) ? expression.name : expression
      return remarkAt(step, 'unclosed', MESSAGE, { title: 'This match is not closed', details: [] })
    })
}

/** A closing step, or a function of the visitor's, can only return a match that was left open elsewhere. */
function passesOn({ types, file }: Source, call: ts.CallExpression): boolean {
  const { expression } = call
  if (ts.isPropertyAccessExpression(expression) && CLOSING_STEPS.includes(expression.name.text)) return true
  return types.getResolvedSignature(call)?.declaration?.getSourceFile() === file
}

/** A step that is misspelled, or that the compiler refuses, has an error of its own. */
function isClosed(call: ts.CallExpression): boolean {
  const step = nextLink(call)
  if (!step || !ts.isPropertyAccessExpression(step)) return false
  return !CLOSING_STEPS.includes(step.name.text) || nextLink(step) !== undefined
}

/** Whether the match is kept under a name, or returned by a function, from which another chain goes on. */
function isContinued(source: Source, call: ts.CallExpression): boolean {
  const holder = ts.findAncestor(call, (node) => ts.isVariableDeclaration(node) || ts.isFunctionLike(node))
  const declaration = holder && ts.isExpression(holder) ? holder.parent : holder
  const name = declaration && ts.getNameOfDeclaration(declaration as ts.Declaration)
  const symbol = name && source.types.getSymbolAtLocation(name)
  if (!symbol) return false
  return source.nodes
    .filter((node) => ts.isIdentifier(node) && node !== name && source.types.getSymbolAtLocation(node) === symbol)
    .map((use) => (ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use))
    .some((use) => linksFrom(use).some((link) => nextLink(link) && isOpenMatch(source, link)))
}
