// The frozen scenarios bring their own tests, which run before these.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { readFiles, withScratch } from '@match2/tooling'
import { describe, expect, test } from 'vitest'
import { runnable } from '../src/blocks.js'
import { compileReleased } from '../src/compile-released.js'
import { NEXT_BLOCK, RELEASED } from '../src/released.js'
import { run } from '../src/run.js'

describe.each(readdirSync(RELEASED))('the programs written against %s', (version) => {
  const dir = join(RELEASED, version)

  compileReleased(dir, '7', '7')
  // Effect 4, which some programs import, needs TypeScript 5.9.
  compileReleased(dir, '5.9', '5.4')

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
