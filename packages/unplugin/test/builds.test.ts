import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { withScratch } from '@match2/tooling'
import { describe, expect, test } from 'vitest'
import { TOOLS } from './tools.fixture.js'

const MAIN = `import { _, match, match2 } from 'match2'
declare const console: { log(text: string): void }
enum Light { Red, Green }
type Car = { type: 'bus'; seats: number } | { type: 'van' }

const drive = (light: Light, car: Car, bonus: number) =>
  match2(light, car)
    .by('type')
    .with(Light.Green, 'bus', (_light, bus) => bus.seats + bonus)
    .with(Light.Green, _, () => 0)
    .with(Light.Red, _, () => {
      throw new Error('Stop')
    })
    .exhaustive()

export const open = match(Light.Red)
console.log(String(drive(Light.Green, { type: 'bus', seats: 40 }, 2)))
try {
  drive(Light.Red, { type: 'van' }, 0)
} catch (error) {
  console.log(String((error as Error).stack))
}
`

const compilerOptions = { strict: true, target: 'es2022', lib: ['es2022'], types: [], sourceMap: true }
const FILES = {
  'main.ts': MAIN,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { ...compilerOptions, module: 'esnext', moduleResolution: 'bundler', skipLibCheck: true },
  }),
}
const SKIP = /main\.ts:16:21: Match not compiled: it does not end in \.exhaustive\(\)/

const outputIn = (dir) => readFileSync(join(dir, 'out.cjs'), 'utf8')
const run = (dir) =>
  execFileSync(process.execPath, ['--enable-source-maps', join(dir, 'out.cjs')], { encoding: 'utf8' })

describe.each(Object.entries(TOOLS))('%s', (_tool, build) => {
  test('builds a program that runs, holds no chain, maps a throw to its line, and warns of a skip', () =>
    withScratch(FILES, async (dir) => {
      expect(await build(dir, { onSkip: 'warn' })).toEqual([expect.stringMatching(SKIP)])
      expect(outputIn(dir)).not.toMatch(/\.(by|with|exhaustive)\(/)
      expect(run(dir)).toMatch(/^42\nError: Stop\n.*main\.ts:12:13\)/)
    }))

  test('fails on a skip if it is told to', () =>
    withScratch(FILES, (dir) => expect(build(dir, { onSkip: 'error' })).rejects.toThrow(SKIP)))

  test('leaves an excluded file alone', () =>
    withScratch(FILES, async (dir) => {
      expect(await build(dir, { exclude: '**/main.ts', onSkip: 'warn' })).toEqual([])
      expect(outputIn(dir)).toContain('.exhaustive(')
    }))
})

const ONE = `import { match } from 'match2'\nexport const one = match(1).with(1, () => 'one').exhaustive()\n`

test.each(['vite', 'rollup', 'rolldown', 'esbuild'])('%s drops an unused match that is marked as pure', (tool) => {
  const main = `import { match } from 'match2'
    const unused = /* @__PURE__ */ match(1).with(1, () => 'dropped').exhaustive()
    console.log('kept')`
  return withScratch({ 'main.ts': main }, async (dir) => {
    expect(await TOOLS[tool](dir, { onSkip: 'error' })).toEqual([])
    expect(outputIn(dir)).not.toMatch(/dropped|m2\$/)
    expect(run(dir)).toBe('kept\n')
  })
})

test.each([
  ['an import attribute', `with { type: 'text' }`, {}],
  ['its loader option', '', { loader: { '.js': 'text' } }],
])('esbuild gets a script as it is, if %s asks for its text', (_how, attribute, options) =>
  withScratch(
    { 'main.ts': `import text from './one.js' ${attribute}\nconsole.log(text)`, 'one.js': ONE },
    async (dir) => {
      await TOOLS.esbuild(dir, {}, options)
      expect(run(dir)).toBe(`${ONE}\n`)
    },
  ),
)

test('rolldown gets a script as it is, if its module type is text', () =>
  withScratch({ 'main.ts': `import text from './one.js'\nconsole.log(text)`, 'one.js': ONE }, async (dir) => {
    await TOOLS.rolldown(dir, {}, { moduleTypes: { '.js': 'text' } })
    expect(run(dir)).toBe(`${ONE}\n`)
  }))

test.each(['webpack', 'rspack', 'loader'])('%s copies a script as it is, if it is an asset', (tool) => {
  const main = `// @ts-nocheck\nconsole.log(new URL('./one.js', import.meta.url).pathname)`
  return withScratch({ ...FILES, 'main.ts': main, 'one.js': ONE }, async (dir) => {
    await TOOLS[tool](dir, {})
    expect(readFileSync(run(dir).trim(), 'utf8')).toBe(ONE)
  })
})

test('ts-loader still finds a missing case', () =>
  withScratch({ ...FILES, 'main.ts': MAIN.replace('.with(Light.Green, _, () => 0)', '') }, (dir) =>
    expect(TOOLS.webpack(dir, {})).rejects.toThrow('Cases are missing'),
  ))

test("esbuild's loader option holds for a compiled file", () => {
  const view = `import { match } from 'match2'; const h = (tag) => tag; console.log(match(1).otherwise(() => <b />))`
  return withScratch({ 'main.ts': `import './view.js'`, 'view.js': view }, async (dir) => {
    await TOOLS.esbuild(dir, {}, { loader: { '.js': 'jsx' }, jsxFactory: 'h', ignoreAnnotations: true })
    expect(run(dir)).toBe('b\n')
  })
})
