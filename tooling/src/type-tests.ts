import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { expect, test } from 'vitest'
import { unmetExpectations } from './expectations.js'
import type { Files } from './scratch.js'
import type { CompilerVersion } from './tsc-path.js'

export const COMPILERS: readonly CompilerVersion[] = ['5.4', '6', '7']

/** The files under a folder whose relative path fits a pattern. */
export function readFiles(dir: string, pattern: RegExp): Files {
  const names = readdirSync(dir, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll(sep, '/'))
  const wanted = names.filter((name) => pattern.test(name))
  if (wanted.length === 0) throw new Error(`No file under ${dir} fits ${pattern}`)
  return Object.fromEntries(wanted.map((name) => [name, readFileSync(join(dir, name), 'utf8')]))
}

/** Adds a test for each compiler, which checks the files against the built declarations. */
export function typeTests(name: string, files: Files, versions = COMPILERS, options: object = {}): void {
  test.each(versions)(`${name} on TypeScript %s`, { timeout: 180_000 }, async (version) => {
    expect((await unmetExpectations(files, version, options)).join('\n')).toBe('')
  })
}
