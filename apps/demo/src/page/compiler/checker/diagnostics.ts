import ts from 'typescript-6'
import { type Problem, type Summary, summarise } from './problem.js'

/** The compiler's codes for a module that it cannot find, and for a global of Node, Bun, jQuery or a test runner. */
const NOT_INSTALLED: readonly number[] = [2307, 2882, 2580, 2581, 2582, 2591, 2592, 2593, 2867, 2868]

const LACKING: Summary = {
  title: 'This page lacks that. It has only one file, the types of the DOM, and these packages',
  details: ['match2', '@match2/adapters', '@match2/adapters/ts-pattern', 'ts-pattern'],
}

const lineAt = (file: ts.SourceFile | undefined, at: number): number =>
  (file?.getLineAndCharacterOfPosition(at).line ?? 0) + 1

export function problemOf({ file, start = 0, length = 0, code, messageText }: ts.Diagnostic): Problem {
  const message = `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  const summary = NOT_INSTALLED.includes(code) ? LACKING : summarise(message)
  return { kind: 'error', from: start, to: start + length, line: lineAt(file, start), message, summary }
}

/** A problem that the page has found, where the compiler has none. */
export function remarkAt(node: ts.Node, kind: Problem['kind'], message: string, summary: Summary): Problem {
  const from = node.getStart()
  return { kind, from, to: node.end, line: lineAt(node.getSourceFile(), from), message, summary }
}
