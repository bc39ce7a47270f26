import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { withScratch } from '@match2/tooling'
import { babel } from '@rollup/plugin-babel'
import { rspack } from '@rspack/core'
import { parse } from 'acorn'
import * as rolldown from 'rolldown'
import { rollup } from 'rollup'
import { describe, expect, test } from 'vitest'
import webpack from 'webpack'
import { COMPILER, outputIn, pluginFor, TOOLS, webpackLike, withLogs } from './tools.fixture.js'

const require = createRequire(import.meta.url)

// Rollup's plug-in loads `typescript` by name, and needs the API that version 7 lacks.
const ownTypescript = createRequire(require.resolve('@rollup/plugin-typescript')).resolve('typescript')
require.cache[ownTypescript] = { exports: require(COMPILER), loaded: true }
const typescript = require('@rollup/plugin-typescript')

const MAIN = `// @ts-nocheck
import { _, match, match2 as pair } from 'match2'
import * as M from '@match2/core'
const results = []
class Till {
  constructor() { this.base = 2; this.kind = 'van' }
  toll(car) {
    return pair(car, arguments[1]).by('type')
      .with('bus', 'peak', ({ seats }) => this.base + seats)
      .with(this.kind, arguments[2], (_car, hour) => this.base + hour)
      .cases({ van: { [_]: () => 'van' } })
      .exhaustive()
  }
}
const till = new Till()
results.push(till.toll({ type: 'bus', seats: 40 }, 'peak'), till.toll('van', 1, 1), till.toll('van', 1, 2))
for (const n of [1, 2]) results.push(M.match(n).with(1, () => () => n).otherwise(() => () => -n))
try { till.toll('bus', 'quiet') } catch (error) { results.push(error.name) }
match(results).otherwise((all) => console.log(all.map((one) => (one.call ? one() : one)).join()))
`
const PRINTED = '42,3,van,1,-2,NoMatchError\n'

const AWAITING = `// @ts-nocheck
import { match } from 'match2'
async function main() { console.log(match(await 1).with(await 1, () => 'one').exhaustive()) }
main()`

const filesOf = (main, compilerOptions) => ({
  'main.ts': main,
  // Without it, webpack would not take the output of the loaders for CommonJS.
  'package.json': '{}',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { lib: ['es2022'], types: [], skipLibCheck: true, sourceMap: true, ...compilerOptions },
  }),
})

const env = (modules) => ({
  configFile: false,
  presets: [[require.resolve('@babel/preset-env'), { targets: 'ie 11', modules }]],
})
const tsLoader = { loader: require.resolve('ts-loader'), options: { compiler: COMPILER, logLevel: 'error' } }
const babelLoader = (modules) => ({ loader: require.resolve('babel-loader'), options: env(modules) })
const swcLoader = (type, target) => ({ loader: 'builtin:swc-loader', options: { module: { type }, jsc: { target } } })

const withLoaders =
  (tool, ...use) =>
  async (dir, options) =>
    webpackLike({ webpack, rspack }[tool], dir, [await pluginFor(tool, options)], [{ test: /\.ts$/, use }], {
      target: ['node', 'es5'],
    })

const rollupBabel = () => babel({ ...env(false), babelHelpers: 'bundled', extensions: ['.ts'] })
const rollupTypescript = (dir) => typescript({ tsconfig: join(dir, 'tsconfig.json') })
const external = ['match2', '@match2/core']

const withRollup = (listed) => (dir, options) =>
  withLogs(async (onLog) => {
    const plugins = listed(await pluginFor('rollup', options), dir)
    await (await rollup({ input: join(dir, 'main.ts'), external, onLog, plugins })).write(outputIn(dir))
  })

const withRolldown = (dir, options) =>
  withLogs(async (onLog) => {
    const plugins = [await pluginFor('rolldown', options), rollupBabel()]
    const checks = { pluginTimings: false }
    await rolldown.build({ input: join(dir, 'main.ts'), external, onLog, checks, plugins, output: outputIn(dir) })
  })

const withVite = (dir, options) => TOOLS.vite(dir, options, [rollupBabel()])

const ES5 = { target: 'es5', module: 'esnext', moduleResolution: 'bundler' }
const COMMONJS = { target: 'es2022', module: 'commonjs', esModuleInterop: true }

/** `syntax`: the version of the language that the whole bundle must keep to. `late`: the other compiler runs first, and takes an awaiting match apart. */
const SET_UPS = {
  'webpack, babel-loader to CommonJS and ES5': { build: withLoaders('webpack', babelLoader('commonjs')), syntax: 5 },
  'webpack, babel-loader to UMD and ES5': { build: withLoaders('webpack', babelLoader('umd')), syntax: 5 },
  'webpack, babel-loader to ES5': { build: withLoaders('webpack', babelLoader(false)), syntax: 5 },
  'webpack, ts-loader to CommonJS': { build: withLoaders('webpack', tsLoader), tsconfig: COMMONJS },
  'webpack, ts-loader to ES5': { build: withLoaders('webpack', tsLoader), tsconfig: ES5, syntax: 5, late: true },
  'webpack, ts-loader to CommonJS and ES5': {
    build: withLoaders('webpack', tsLoader),
    tsconfig: { ...COMMONJS, target: 'es5' },
    syntax: 5,
    late: true,
  },
  'webpack, ts-loader, then babel-loader to CommonJS and ES5': {
    build: withLoaders('webpack', babelLoader('commonjs'), tsLoader),
    tsconfig: { ...ES5, target: 'es2022' },
    syntax: 5,
    late: true,
  },
  'Rspack, SWC to CommonJS': { build: withLoaders('rspack', swcLoader('commonjs', 'es2022')) },
  'Rspack, SWC to CommonJS and ES5': { build: withLoaders('rspack', swcLoader('commonjs', 'es5')), syntax: 5 },
  'Rspack, ts-loader to CommonJS': { build: withLoaders('rspack', tsLoader), tsconfig: COMMONJS },
  'Rollup, Babel to ES5': { build: withRollup((ours) => [ours, rollupBabel()]), syntax: 5 },
  'Rollup, TypeScript to ES5': {
    build: withRollup((ours, dir) => [ours, rollupTypescript(dir)]),
    tsconfig: ES5,
    syntax: 5,
    late: true,
  },
  'rolldown, Babel to ES5': { build: withRolldown },
  'rolldown, to ES2015': {
    build: (dir, options) => TOOLS.rolldown(dir, options, { external, transform: { target: 'es2015' } }),
    syntax: 2015,
  },
  'esbuild, to ES2015': {
    build: (dir, options) => TOOLS.esbuild(dir, options, { external, target: 'es2015' }),
    syntax: 2015,
  },
  'Vite, to ES2015': { build: (dir, options) => TOOLS.vite(dir, options, [], { target: 'es2015' }), syntax: 2015 },
  'Vite, Babel to ES5': { build: withVite, late: true },
}

const read = (dir) => readFileSync(join(dir, 'out.cjs'), 'utf8')
const run = (dir) => execFileSync(process.execPath, [join(dir, 'out.cjs')], { encoding: 'utf8' })
const STEP = /\.(by|with|cases|exhaustive|otherwise)\(/

describe.each(Object.entries(SET_UPS))('%s', (_name, { build, tsconfig, syntax, late }) => {
  test('compiles every match, and keeps to the target', () =>
    withScratch(filesOf(MAIN, tsconfig), async (dir) => {
      expect(await build(dir, { onSkip: 'error' })).toEqual([])
      expect(run(dir)).toBe(PRINTED)
      expect(read(dir)).not.toMatch(STEP)
      if (syntax) expect(() => parse(read(dir), { ecmaVersion: syntax })).not.toThrow()
    }))

  test(late ? 'only warns of a match that awaits' : 'compiles a match that awaits', () =>
    withScratch(filesOf(AWAITING, tsconfig), async (dir) => {
      const warnings = await build(dir, { onSkip: 'error' })
      expect(warnings).toEqual(late ? [expect.stringContaining('after another compiler has rewritten it')] : [])
      expect(run(dir)).toBe('one\n')
      expect(STEP.test(read(dir))).toBe(Boolean(late))
    }),
  )

  test("fails on the user's own skip, at its place", () => {
    const main = `// @ts-nocheck\nimport { matchN } from 'match2'\nconsole.log(matchN(...[1, 2].reverse()).otherwise(() => 0))`
    return withScratch(filesOf(main, tsconfig), (dir) =>
      expect(build(dir, { onSkip: 'error' })).rejects.toThrow(
        'main.ts:3:13: Match not compiled: matchN() has a spread',
      ),
    )
  })
})

describe('a component is compiled once its own compiler has run, though the plug-in is listed first', () => {
  const files = {
    'package.json': '{}',
    'main.ts': `import './App.svelte'`,
    'App.svelte': `<script>import { match } from 'match2'; console.log(match(1).with(1, () => 'one').exhaustive())</script>`,
    'loader.cjs': `module.exports = (code) => code.replace(/<.?script>/g, '')`,
  }
  const compiler = { name: 'component', transform: (code) => ({ code: code.replace(/<.?script>/g, ''), map: null }) }
  const withLoader = (tool) => async (dir) => {
    const rules = [{ test: /\.svelte$/, loader: join(dir, 'loader.cjs') }]
    return webpackLike({ webpack, rspack }[tool], dir, [await pluginFor(tool)], rules)
  }
  test.each(
    Object.entries({
      rollup: withRollup((ours) => [ours, compiler]),
      rolldown: async (dir) => TOOLS.rolldown(dir, {}, { plugins: [await pluginFor('rolldown'), compiler] }),
      webpack: withLoader('webpack'),
      rspack: withLoader('rspack'),
    }),
  )('%s', (_tool, build) =>
    withScratch(files, async (dir) => {
      expect(await build(dir)).toEqual([])
      expect(read(dir)).not.toMatch(STEP)
      expect(run(dir)).toBe('one\n')
    }),
  )
})
