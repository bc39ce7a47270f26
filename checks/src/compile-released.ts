import { join } from 'node:path'
import { compile, readFiles } from '@match2/tooling'
import type { CompilerVersion } from '@match2/tooling/tsc-path'
import { expect, test } from 'vitest'
import { OPTIONS } from './released.js'

/** Adds the tests that compile one release's programs, and that read the declaration file of its library. */
export function compileReleased(dir: string, forPrograms: CompilerVersion, forDeclarations: CompilerVersion): void {
  test(`compile on TypeScript ${forPrograms}`, async () => {
    const { output } = await compile(readFiles(dir, /(?<!\.test)\.tsx?$|^manual\/.*\.js$/), forPrograms, OPTIONS)
    expect(output).toBe('')
  })

  test(`have a declaration file that TypeScript ${forDeclarations} still reads`, async () => {
    const files = readFiles(join(dir, 'library'), /(?<=\.d)\.ts$/)
    expect((await compile(files, forDeclarations)).output).toBe('')
  })
}
