import { problemOf } from './diagnostics.js'
import type { Problem } from './problem.js'
import type { Read } from './source.js'
import { unclosedMatches } from './unclosed.js'
import { caseSteps, gapsWithout, isUnfinished } from './unfinished.js'

/** The compiler's errors, and what a visitor would miss among them. */
export function problemsIn(read: Read, code: string): Problem[] {
  const source = read(code)
  const { service, file } = source
  // As in `tsc`, types wait until the text parses: one open bracket would bring a flood of errors.
  const syntactic = service.getSyntacticDiagnostics(file.fileName)
  const parses = syntactic.length === 0
  const errors = (parses ? service.getSemanticDiagnostics(file.fileName) : syntactic).map(problemOf)
  const found = [...errors, ...(parses ? unclosedMatches(source) : [])].sort((a, b) => a.from - b.from)

  const unfinished = caseSteps(source).filter((step) => isUnfinished(step, errors, parses))
  const hidden = gapsWithout(read, code, unfinished)
    .filter((gap) => !errors.some(({ from, summary }) => summary && from === gap.from))
    .map((gap): Problem => ({ ...gap, kind: 'hidden gap', message: 'A case counts once its error is mended.' }))
  return [...hidden, ...found]
}
