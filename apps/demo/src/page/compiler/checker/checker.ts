import { createSystem, createVirtualTypeScriptEnvironment } from '@typescript/vfs'
import ts from 'typescript-6'
import { type Addition, addVariant } from './add-variant.js'
import { type Completions, completionsAt } from './completions.js'
import type { Problem, Span } from './problem.js'
import { problemsIn } from './problems.js'
import { type Source, sourceOf } from './source.js'

/** Texts by their paths in the compiler's file system. */
export type Files = Readonly<Record<string, string>>

export interface Description extends Span {
  readonly type: string
}

/** Questions about a text. Nothing here emits JavaScript, so there is nothing to run. */
export interface Checker {
  problems(code: string): Problem[]
  completions(code: string, at: number): Completions | undefined
  addVariant(code: string, names: readonly [string, ...string[]]): Addition
  describe(code: string, at: number): Description | undefined
}

export const LIBRARIES: readonly string[] = ['lib.esnext.d.ts', 'lib.dom.d.ts']

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  lib: [...LIBRARIES],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noErrorTruncation: true,
}

const FILE = '/visitor.ts'

// A handler's parameters show the narrowing. The type of a step such as `.with` would fill the screen.
const UNDESCRIBED: readonly string[] = ['alias', 'method', 'property']

export function createChecker(declarations: Files): Checker {
  const system = createSystem(new Map(Object.entries(declarations)))
  const host = createVirtualTypeScriptEnvironment(system, [], ts, OPTIONS)

  function read(code: string): Source {
    // The host takes an empty file for a missing one.
    const text = code || '\n'
    if (system.readFile(FILE) !== text) host.createFile(FILE, text)
    return sourceOf(host.languageService, FILE)
  }

  return {
    problems: (code) => problemsIn(read, code),
    completions: (code, at) => completionsAt(read, code, at),
    addVariant: (code, names) => addVariant(read, code, names),
    describe(code, at) {
      const info = read(code).service.getQuickInfoAtPosition(FILE, at)
      if (!info || UNDESCRIBED.includes(info.kind)) return undefined
      return {
        from: info.textSpan.start,
        to: ts.textSpanEnd(info.textSpan),
        type: ts.displayPartsToString(info.displayParts),
      }
    },
  }
}
