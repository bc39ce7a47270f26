import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import plugin from '@match2/eslint-plugin'
import { compileIn, type Files, withScratch, writeFiles } from '@match2/tooling'
import { tscPath } from '@match2/tooling/tsc-path'
import parser from '@typescript-eslint/parser'
import { ESLint, type Linter } from 'eslint'

export interface Linted {
  readonly messages: Linter.LintMessage[]
  /** The file after the first suggestion of every report, and after the second. It has only those that are offered. */
  readonly results: string[]
  /** What the compiler says of those. */
  readonly errors: string[]
}

const OPTIONS = { strict: true, target: 'es2022', lib: ['es2022'], module: 'nodenext', types: [], skipLibCheck: true }

/** Set by `backends.config.ts`. */
export const BACKEND = process.env.TYPES_FROM ?? ''
const PARSER_OPTIONS = {
  '': { project: './tsconfig.json' },
  native: {},
  tsgo: { projectService: { EXPERIMENTAL_backend: 'tsgo' } },
}

export function linkTypeScript7(dir: string): void {
  const link = join(dir, 'node_modules/typescript')
  mkdirSync(dirname(link), { recursive: true })
  symlinkSync(join(tscPath('7'), '../..'), link, 'junction')
}

/** Lints files as one project, applies the suggestions, and compiles what comes of them. `others` are not linted. */
export function lintAndCompile(
  files: Files,
  others: Files = {},
  options: object = {},
): Promise<Record<string, Linted>> {
  const compilerOptions = { ...OPTIONS, noEmit: true, ...options }
  return withScratch({ ...files, ...others, 'tsconfig.json': JSON.stringify({ compilerOptions }) }, async (cwd) => {
    if (BACKEND === 'native') linkTypeScript7(cwd)
    const languageOptions = { parser, parserOptions: { ...PARSER_OPTIONS[BACKEND], tsconfigRootDir: cwd } }
    const overrideConfig = [plugin.configs.recommendedTypeChecked, { files: ['**/*.{ts,cjs}'], languageOptions }]
    const reports = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(Object.keys(files))

    const linted = Object.entries(files).map(([name, code]) => {
      const report = reports.find(({ filePath }) => filePath === join(cwd, name))
      if (!report) throw new Error(`${name} was not linted`)
      const { messages } = report
      const fault = messages.find(({ ruleId }) => !ruleId)
      if (fault) throw new Error(`${name} was not linted: ${fault.message}`)
      const count = Math.max(0, ...messages.map(({ suggestions = [] }) => suggestions.length))
      const results = Array.from({ length: count }, (_each, index) => applied(code, messages, index))
      const names = results.map((_result, index) => (index === 0 ? name : name.replace(/(\.\w+)$/, '.either$1')))
      writeFiles(cwd, Object.fromEntries(names.map((each, index) => [each, results[index] ?? ''])))
      return { name, names, messages, results }
    })

    const { diagnostics } = await compileIn(cwd, '7', compilerOptions)
    return Object.fromEntries(
      linted.map(({ name, names, messages, results }) => {
        const own = diagnostics.filter(
          ({ file }) => [name, ...names].includes(file) || file in others || /^$|json$/.test(file),
        )
        return [name, { messages, results, errors: own.map(({ file, line, message }) => `${file}:${line} ${message}`) }]
      }),
    )
  })
}

export function applied(code: string, messages: readonly Linter.LintMessage[], index: number): string {
  return messages.reduceRight((text, { suggestions = [] }) => {
    const fix = (suggestions[index] ?? suggestions[0])?.fix
    return fix ? text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]) : text
  }, code)
}

/** The heads of the cases that were written: `.with('A', 'X'` is `with 'A', 'X'`. */
export function stubsIn(code: string): string[] {
  const heads = code.matchAll(/\.(with|either)\(((?:(?!\.with\(|\.either\()[\s\S])*?), \(\) => \{\s+throw new/g)
  return [...heads].map(([, step, selectors]) => `${step} ${selectors}`)
}
