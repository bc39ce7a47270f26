import { expect, test } from 'vitest'
import { unmetExpectations } from './expectations.js'
import type { Files } from './scratch.js'
import type { CompilerVersion } from './tsc-path.js'

export const COMPILERS: readonly CompilerVersion[] = ['5.4', '6', '7']

/** Adds a test for each compiler, which checks the files against the built declarations. */
export function typeTests(name: string, files: Files, versions = COMPILERS, options: object = {}): void {
  test.each(versions)(`${name} on TypeScript %s`, async (version) => {
    expect((await unmetExpectations(files, version, options)).join('\n')).toBe('')
  })
}
