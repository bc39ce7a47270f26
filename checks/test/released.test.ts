// The frozen scenarios bring their own tests, which run beside this file.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { compile, readFiles, withScratch } from '@match2/tooling'
import { describe, expect, test } from 'vitest'
import { runnable } from '../src/blocks.js'
import { NEXT_BLOCK, OPTIONS, RELEASED } from '../src/released.js'
import { run } from '../src/run.js'

describe.each(readdirSync(RELEASED))('the programs written against %s', (version) => {
  const dir = join(RELEASED, version)

  test.each(['5.9', '7'])('compile on TypeScript %s', async (compiler) => {
    const { output } = await compile(readFiles(dir, /(?<!\.test)\.tsx?$|^manual\/.*\.js$/), compiler, OPTIONS)
    expect(output).toBe('')
  })

  test.each(['5.4', '7'])('have a declaration file that TypeScript %s still reads', async (compiler) => {
    const files = readFiles(join(dir, 'library'), /(?<=\.d)\.ts$/)
    expect((await compile(files, compiler)).output).toBe('')
  })

  test('run, and give what they claim', () => {
    const pages = Object.entries(readFiles(join(dir, 'manual'), /\.(tsx?|js)$/))
    const files = {
      ...Object.fromEntries(pages.map(([name, text]) => [name, runnable(text.split(NEXT_BLOCK))])),
      ...readFiles(join(dir, 'library'), /^(user\.ts|library\.js)$/),
      'main.ts': [...pages.map(([name]) => name), 'user.ts'].map((name) => `import './${name}'\n`).join(''),
    }
    return withScratch(files, async (scratch) => {
      await expect(run(scratch, [process.execPath, '--import', 'tsx', 'main.ts'])).resolves.toBe('')
    })
  })
})
