import { createSystem, createVirtualTypeScriptEnvironment } from '@typescript/vfs'
import ts from 'typescript-6'
import { type Problem, type Span, summarise } from './problem.js'

/** Texts by their paths in the compiler's file system. */
export type Files = Readonly<Record<string, string>>

export interface Completions {
  readonly from: number
  readonly options: readonly { readonly label: string; readonly sortText: string }[]
}

export interface Description extends Span {
  readonly type: string
}

/** Questions about a text. Nothing here emits JavaScript, so there is nothing to run. */
export interface Checker {
  problems(code: string): Problem[]
  completions(code: string, at: number): Completions | undefined
  describe(code: string, at: number): Description | undefined
}

export const LIBRARY = 'lib.es2022.d.ts'

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: [LIBRARY],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noErrorTruncation: true,
}

const FILE = '/visitor.ts'

// The DOM's declarations are several times the size of all the others, and this is all that a visitor misses of them.
const GLOBALS = {
  '/console.d.ts': "declare const console: Record<'log' | 'info' | 'warn' | 'error', (...data: unknown[]) => void>",
}

// A handler's parameters show the narrowing. The type of a step such as `.with` would fill the screen.
const UNDESCRIBED: readonly string[] = ['alias', 'method', 'property']

export function createChecker(declarations: Files): Checker {
  const system = createSystem(new Map(Object.entries({ ...declarations, ...GLOBALS })))
  const host = createVirtualTypeScriptEnvironment(system, Object.keys(GLOBALS), ts, OPTIONS)

  function serviceFor(code: string): ts.LanguageService {
    // The host takes an empty file for a missing one.
    const text = code || '\n'
    if (system.readFile(FILE) !== text) host.createFile(FILE, text)
    return host.languageService
  }

  return {
    problems(code) {
      const service = serviceFor(code)
      // As in `tsc`, types wait until the text parses: one open bracket would bring a flood of errors.
      const syntactic = service.getSyntacticDiagnostics(FILE)
      const diagnostics = syntactic.length > 0 ? syntactic : service.getSemanticDiagnostics(FILE)
      return diagnostics.map(problemOf).sort((a, b) => a.from - b.from)
    },

    completions(code, at) {
      const found = serviceFor(code).getCompletionsAtPosition(FILE, at, {})
      if (!found) return undefined
      const word = found.entries[0]?.replacementSpan ?? found.optionalReplacementSpan
      const options = found.entries.map(({ name, sortText }) => ({ label: name, sortText }))
      // A name that starts with ~ is there for the types alone.
      return { from: word?.start ?? at, options: options.filter(({ label }) => !label.startsWith('~')) }
    },

    describe(code, at) {
      const info = serviceFor(code).getQuickInfoAtPosition(FILE, at)
      if (!info || UNDESCRIBED.includes(info.kind)) return undefined
      return {
        from: info.textSpan.start,
        to: ts.textSpanEnd(info.textSpan),
        type: ts.displayPartsToString(info.displayParts),
      }
    },
  }
}

function problemOf({ file, start = 0, length = 0, code, messageText }: ts.Diagnostic): Problem {
  const message = ts.flattenDiagnosticMessageText(messageText, '\n')
  const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1
  return { from: start, to: start + length, line, code, message, summary: summarise(message) }
}
