import { execFile } from 'node:child_process'
import { type Files, withScratch, writeFiles } from './scratch.js'
import { type CompilerVersion, tscPath } from './tsc-path.js'

export interface Diagnostic {
  readonly file: string
  readonly line: number
  readonly message: string
}

export interface Compiled {
  readonly diagnostics: Diagnostic[]
  /** All that the compiler printed. */
  readonly output: string
}

/** What a strict user's project has. `skipLibCheck` is off, so our declarations are checked, though not the compiler's own. */
const OPTIONS = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  noEmit: true,
  skipDefaultLibCheck: true,
}

/** Runs a compiler on the TypeScript files of a folder. */
export function compileIn(
  dir: string,
  version: CompilerVersion,
  options: object = {},
  seconds = 1200,
): Promise<Compiled> {
  writeFiles(dir, { 'tsconfig.json': JSON.stringify({ compilerOptions: { ...OPTIONS, ...options } }) })
  return new Promise((resolve, reject) => {
    // A short compile ends before V8's optimiser pays for itself. One that is measured runs as it does for users.
    const flags = 'extendedDiagnostics' in options ? [] : ['--no-opt']
    const args = [...flags, tscPath(version), '-p', '.', '--pretty', 'false']
    execFile(
      process.execPath,
      args,
      { cwd: dir, maxBuffer: 2 ** 26, timeout: seconds * 1000 },
      (error, output, stderr) => {
        const diagnostics = parse(output)
        if (error?.killed) reject(new Error(`TypeScript ${version} took over ${seconds} s`))
        else if (error && diagnostics.length === 0)
          reject(new Error(`TypeScript ${version} failed:\n${output}${stderr}`))
        else resolve({ diagnostics, output })
      },
    )
  })
}

/** Runs a compiler on files that import the built packages by name. */
export function compile(
  files: Files,
  version: CompilerVersion,
  options: object = {},
  seconds?: number,
): Promise<Compiled> {
  return withScratch(files, (dir) => compileIn(dir, version, options, seconds))
}

function parse(output: string): Diagnostic[] {
  return [...output.matchAll(/^(?:(.+?)\((\d+),\d+\): )?error TS\d+: (.*(?:\n {2}.*)*)/gm)].map(
    ([, file = '', line = '0', message = '']) => ({ file, line: Number(line), message }),
  )
}
