import { typescriptLanguage } from '@codemirror/lang-javascript'
import { highlightCode, tagHighlighter } from '@lezer/highlight'
import ts from 'typescript-6'
import type { Token } from '../../listing/listing.js'
import { createChecker, type Files } from '../checker/checker.js'
import type { Problem } from '../checker/problem.js'
import { COLOURS } from '../editor/colours.js'
import { MISSING_PAIR } from '../starting-points.js'

interface PreviewToken extends Token {
  readonly className: 'faulty' | undefined
}

/** What the panel shows until it is wanted: the first starting point, checked while the page was built. */
export interface Opening {
  readonly version: string
  readonly lines: readonly (readonly PreviewToken[])[]
  readonly problems: readonly Problem[]
}

export function openingOf(declarations: Files): Opening {
  const { code } = MISSING_PAIR
  const problems = createChecker(declarations).problems(code)
  return { version: ts.versionMajorMinor, lines: highlight(code, problems), problems }
}

/** By the editor's parser and not the listings', so that no colour changes when the editor opens. */
function highlight(code: string, problems: readonly Problem[]): PreviewToken[][] {
  const lines: PreviewToken[][] = [[]]
  let at = 0
  highlightCode(
    code,
    typescriptLanguage.parser.parse(code),
    tagHighlighter(COLOURS.map(({ tag, color }) => ({ tag, class: color }))),
    (text, color) => {
      const isFaulty = problems.some(({ from, to }) => from <= at && at < to)
      lines.at(-1)?.push({ text, color: color || undefined, className: isFaulty ? 'faulty' : undefined })
      at += text.length
    },
    () => {
      lines.push([])
      at += '\n'.length
    },
  )
  return lines
}
