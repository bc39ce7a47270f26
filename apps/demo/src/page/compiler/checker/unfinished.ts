import ts from 'typescript-6'
import { CLOSING_STEPS, isOpenMatch, linksFrom, nextLink } from './chains.js'
import { problemOf } from './diagnostics.js'
import type { Problem, Span } from './problem.js'
import type { Read, Source } from './source.js'

const MISSING = 'Cases are missing'

/** A step such as `.with(…)`, from its dot to its end. */
export interface Step extends Span {
  readonly name: string
  readonly arguments: readonly ts.Expression[]
  readonly chainEnd: number
}

/** The steps that are cases, or that may be once they are typed out. */
export function caseSteps(source: Source): Step[] {
  return source.nodes.filter(ts.isPropertyAccessExpression).flatMap((step) => {
    if (['by', 'returns', ...CLOSING_STEPS].includes(step.name.text) || !isOpenMatch(source, step.expression)) return []
    const next = nextLink(step)
    const call = next && ts.isCallExpression(next) ? next : undefined
    const to = (call ?? step).end
    return {
      from: step.expression.end,
      to,
      name: step.name.text,
      arguments: call?.arguments ?? [],
      chainEnd: linksFrom(step).at(-1)?.end ?? to,
    }
  })
}

/** A mistake inside a handler that parses does not keep its case from counting. */
export function isUnfinished(step: Step, errors: readonly Problem[], parses: boolean): boolean {
  // The error of a dot alone is on whatever follows it.
  if (step.name === '') return true
  const handlers = parses ? step.arguments.filter(ts.isFunctionLike) : []
  return errors.some(
    ({ from }) => step.from < from && from <= step.to && !handlers.some(({ pos, end }) => pos <= from && from < end),
  )
}

/**
 * The gaps that the steps' matches have without them. A step that is half typed hides them, as the compiler then takes
 * it for a case of every tag.
 */
export function gapsWithout(read: Read, code: string, steps: readonly Step[]): Problem[] {
  if (steps.length === 0) return []
  // Spaces keep every other position as it is.
  const blank = (text: string, { from, to }: Span): string =>
    text.slice(0, from) + text.slice(from, to).replace(/./g, ' ') + text.slice(to)
  const { service, file } = read(steps.reduce(blank, code))
  return service
    .getSemanticDiagnostics(file.fileName)
    .map(problemOf)
    .filter(({ summary }) => summary?.title === MISSING)
    .filter(({ from }) => steps.some(({ to, chainEnd }) => to <= from && from < chainEnd))
}
