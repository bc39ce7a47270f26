import ts from 'typescript-6'
import type { Span } from './problem.js'
import type { Read } from './source.js'
import { caseSteps, gapsWithout } from './unfinished.js'

export interface Option {
  readonly label: string
  readonly sortText: string
  /** For a tag, a gap that it would help to fill. */
  readonly gap?: string | undefined
}

/** The span is the whole word or string, on both sides of the caret. */
export interface Completions extends Span {
  readonly kind: 'string' | 'member' | 'name'
  readonly options: readonly Option[]
}

export function completionsAt(read: Read, code: string, at: number): Completions | undefined {
  const { service, file } = read(code)
  const found = service.getCompletionsAtPosition(file.fileName, at, {})
  // A name that starts with ~ is there for the types alone.
  const entries = found?.entries.filter(({ name }) => !name.startsWith('~')) ?? []
  const [first] = entries
  if (!found || !first) return undefined
  const isString = first.kind === ts.ScriptElementKind.string
  const word = (isString ? first.replacementSpan : undefined) ?? found.optionalReplacementSpan
  const gaps = isString ? gapsByTag(read, code, at) : undefined
  return {
    from: word?.start ?? at,
    to: word ? ts.textSpanEnd(word) : at,
    kind: isString ? 'string' : found.isMemberCompletion ? 'member' : 'name',
    options: entries.map(({ name, sortText }) => ({ label: name, sortText, gap: gaps?.get(name) ?? gaps?.get('_') })),
  }
}

/** At the caret in `.with('Loading', '')`, `Cancel` gives `Loading × Cancel`, if that pair has no other case. */
function gapsByTag(read: Read, code: string, at: number): Map<string | undefined, string> {
  const step = caseSteps(read(code))
    .filter(({ from, to }) => from < at && at <= to)
    .sort((a, b) => b.from - a.from)[0]
  const place = step?.arguments.findIndex(({ pos, end }) => pos <= at && at <= end) ?? -1
  const current = step?.arguments[place]
  if (!step || !current || ts.isFunctionLike(current)) return new Map()
  const chosen = step.arguments.slice(0, place).map((tag) => (ts.isStringLiteralLike(tag) ? tag.text : undefined))
  const gaps = gapsWithout(read, code, [step]).flatMap(({ summary }) => summary?.details ?? [])
  return new Map(
    gaps.flatMap((gap) => {
      const tags = gap.split(' × ')
      return chosen.every((tag, before) => [tag, '_'].includes(tags[before]) || !tag) ? [[tags[place], gap]] : []
    }),
  )
}
