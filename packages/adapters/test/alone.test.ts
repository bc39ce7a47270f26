import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { COMPILERS, compileIn, withInstalled } from '@match2/tooling'
import { expect, test } from 'vitest'

async function expectEmitted(dir, version, options) {
  const { output } = await compileIn(dir, version, { noEmit: false, declaration: true, outDir: 'out', ...options })
  expect(output).toBe('')
  expect(readFileSync(join(dir, 'out/main.d.ts'), 'utf8')).not.toMatch(/\bany\b|@match2\/core|node_modules/)
}

const withoutPeers = `
  import { fromClasses, fromGuards, multimethod, renderer } from '@match2/adapters'
  export const Values = fromClasses({ Date, Number }, { base: Error })
  export const Lists = fromGuards({ List: Array.isArray })
  export const show = renderer(Values).to<string>({ Date: () => 'date', Number: String })
  export const themed = renderer(Lists).to<string, 'dark'>({ List: String }).extend({})
  export const add = multimethod<number, number, number>().define(Number, Number, (a, b) => a + b)
  export const report = add.audit([Number])
  declare const console: { log(text: string): void }
  console.log(show(add(1, 2)))
`

test.each(COMPILERS)(
  'with neither peer, it checks on TypeScript %s, is emitted and runs',
  { timeout: 60_000 },
  (version) =>
    withInstalled('@match2/adapters', [], { 'main.ts': withoutPeers }, async (dir) => {
      await expectEmitted(dir, version, { skipLibCheck: false })
      expect(execFileSync(process.execPath, ['out/main.js'], { cwd: dir, encoding: 'utf8' })).toBe('3\n')
    }),
)

test.each([
  [
    'ts-pattern',
    `import { fromPatterns, where } from '@match2/adapters/ts-pattern'
     import { P } from 'ts-pattern'
     export const Sizes = fromPatterns({ Large: P.number.gt(9), Point: { x: P.number } })
     export const guard = where(P.number, P.string)`,
  ],
  [
    'effect',
    `import { fromSchemas, toEffect } from '@match2/adapters/effect'
     import { Effect, Schema } from 'effect'
     export const Ids = fromSchemas({ Name: Schema.String })
     export const run = toEffect((n: number) => Effect.succeed(n))`,
  ],
])('the %s bridge needs only its own peer', { timeout: 60_000 }, (peer, source) =>
  withInstalled('@match2/adapters', [peer], { 'main.ts': source }, async (dir) => {
    await expectEmitted(dir, '7', { skipLibCheck: true })
    execFileSync(process.execPath, ['out/main.js'], { cwd: dir })
  }),
)
