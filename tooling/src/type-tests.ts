import { expect, test } from 'vitest'
import { unmetExpectations } from './expectations.js'
import type { Files } from './scratch.js'
import type { CompilerVersion } from './tsc-path.js'

export const ALL_COMPILERS: readonly CompilerVersion[] = ['5.4', '6', '7']

/** The quick tests use the newest compiler. With `--mode release`, the slow checks use the others, which take ten times as long. */
export const COMPILERS: readonly CompilerVersion[] = process.env.MODE === 'release' ? ['5.4', '6'] : ['7']

/** Adds a test for each compiler, which checks the files against the built declarations. */
export function typeTests(name: string, files: Files, versions = COMPILERS, options: object = {}): void {
  test.each(versions)(`${name} on TypeScript %s`, async (version) => {
    expect((await unmetExpectations(files, version, options)).join('\n')).toBe('')
  })
}
