// Where the plug-in meets auto-imports, caches, workers, other plug-ins and built libraries.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { compile, withScratch as withFiles } from '@match2/tooling'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import * as tsdown from 'tsdown'
import autoImport from 'unplugin-auto-import/vite'
import { expect, test } from 'vitest'
import webpack from 'webpack'
import { pluginFor, TOOLS, webpackLike } from './tools.fixture.js'

const require = createRequire(import.meta.url)
const IMPORT = `import { match } from 'match2'\n`
const ONE = `${IMPORT}console.log(match(1).with(1, () => 'one').exhaustive())\n`
const OPEN = `${IMPORT}export const open = match(1)\n`
/** Without a manifest of its own, a folder would have ours, which says that no import has side effects. */
const withScratch = (files, use) => withFiles({ 'package.json': '{}', ...files }, use)
const outputIn = (dir) => readFileSync(join(dir, 'out.cjs'), 'utf8')
const run = (dir) =>
  execFileSync(process.execPath, ['--enable-source-maps', join(dir, 'out.cjs')], { encoding: 'utf8' })

test("a handler's parameter, or a variable of ours, hides no name from auto-imports", () => {
  const main = `${IMPORT}const link = (node, tags) => match(node).with(tags, ({ ref }) => ref).exhaustive()
    console.log(link({ _tag: 'Link', ref: 'own' }, ['Link']), ref(), open(), all())`
  const names = 'export const ref = () => 1, open = () => 2, all = () => 3'
  return withScratch({ 'main.ts': main, 'names.js': names }, async (dir) => {
    const later = autoImport({ imports: { [join(dir, 'names.js')]: ['ref', 'open', 'all'] }, dts: false })
    await TOOLS.vite(dir, { onSkip: 'error' }, [later])
    expect(run(dir).replaceAll(/\W\[\d+m/g, '')).toBe('own 1 2 3\n')
  })
})

test.each(['esbuild', 'rolldown'])('a library that %s built with the plug-in, and minified, has no skip', (tool) => {
  const main = `import { match, match2 } from 'match2'
    export const pick = (a, b, table) => [match2(a, b).cases(table).exhaustive(), match(a).by('x', 'y').with(1, 1, b).exhaustive()]`
  return withScratch({ 'main.ts': main }, async (dir) => {
    const file = join(dir, 'library.js')
    await TOOLS[tool](
      dir,
      {},
      tool === 'esbuild' ? { outfile: file, format: 'esm', minify: true } : { output: { file, minify: true } },
    )
    expect(readFileSync(file, 'utf8')).not.toContain('m2$')
    expect(await TOOLS.vite(dir, { onSkip: 'error' }, [], { ssr: 'library.js' })).toEqual([])
  })
})

test("tsdown's declaration files are left alone", () =>
  withScratch({ 'main.ts': `${ONE}export type Start = typeof match` }, async (cwd) => {
    const plugins = [await pluginFor('rolldown', { onSkip: 'error' })]
    await tsdown.build({
      cwd,
      config: false,
      tsconfig: false,
      entry: 'main.ts',
      external: ['match2'],
      dts: { oxc: true },
      plugins,
      logLevel: 'silent',
    })
    expect(readFileSync(join(cwd, 'dist/main.d.mts'), 'utf8')).toContain('typeof match')
    expect(readFileSync(join(cwd, 'dist/main.mjs'), 'utf8')).not.toContain('.exhaustive(')
  }))

test.each(['vite', 'rspack', 'loader'])("in %s, a glob may start at the build's root", (tool) =>
  withScratch(
    { 'main.ts': `import './src/one.js'; import './src/two.js'`, 'src/one.js': ONE, 'src/two.js': OPEN },
    async (dir) => {
      await TOOLS[tool](dir, { include: 'src/**', exclude: 'src/two.js', onSkip: 'error' })
      expect(outputIn(dir)).not.toContain('.exhaustive(')
      expect(run(dir)).toBe('one\n')
    },
  ),
)

test('webpack builds with thread-loader', () =>
  withScratch({ 'main.ts': ONE + OPEN.replace(IMPORT, '') }, async (dir) => {
    const use = [
      { loader: require.resolve('thread-loader'), options: { workers: 1, poolTimeout: 1 } },
      require.resolve('babel-loader'),
    ]
    const plugin = await pluginFor('webpack', { include: /main/, onSkip: 'warn' })
    expect(await webpackLike(webpack, dir, [plugin], [{ test: /\.ts$/, use }])).toEqual([
      expect.stringContaining('Match not compiled'),
    ])
    expect(outputIn(dir)).not.toContain('.exhaustive(')
    expect(run(dir)).toBe('one\n')
  }))

test("webpack's cache does not outlive a change of options", () =>
  withScratch({ 'main.ts': OPEN }, async (dir) => {
    const cache = { type: 'filesystem', cacheDirectory: join(dir, 'cache') }
    const build = async (onSkip) => webpackLike(webpack, dir, [await pluginFor('webpack', { onSkip })], [], { cache })
    expect(await build('ignore')).toEqual([])
    await expect(build('error')).rejects.toThrow('Match not compiled')
  }))

test('two instances in Rspack keep their own options', () =>
  withScratch({ 'main.ts': `import './a.js'; import './b.js'`, 'a.js': OPEN, 'b.js': OPEN }, async (dir) => {
    const plugins = [
      await pluginFor('rspack', { include: '**/a.js' }),
      await pluginFor('rspack', { include: '**/b.js', onSkip: 'warn' }),
    ]
    expect(await webpackLike(rspack, dir, plugins, [])).toEqual([expect.stringContaining('b.js:2:21')])
  }))

test('CommonJS may return at its top', () => {
  const early = `const M = require('match2')\nconsole.log(M.match(1).otherwise(() => 'one'))\nif (true) return`
  return withScratch({ 'main.ts': `import './early.cjs'`, 'early.cjs': early }, async (dir) => {
    await TOOLS.esbuild(dir, { onSkip: 'error' })
    expect(outputIn(dir)).not.toContain('.otherwise(')
    expect(run(dir)).toBe('one\n')
  })
})

test("esbuild keeps a later plug-in's namespace, and a loader for a long ending", () => {
  const main = `import made from 'made.js'; import text from './one.raw.js'; console.log(made + text)`
  return withScratch({ 'main.ts': main, 'one.raw.js': ONE }, async (dir) => {
    const setup = (build) => {
      build.onResolve({ filter: /^made/ }, ({ path }) => ({ path, namespace: 'made' }))
      build.onLoad({ filter: /./, namespace: 'made' }, () => ({ contents: 'export default "made "' }))
    }
    await TOOLS.esbuild(
      dir,
      {},
      { plugins: [await pluginFor('esbuild'), { name: 'later', setup }], loader: { '.raw.js': 'text' } },
    )
    expect(run(dir)).toBe(`made ${ONE}\n`)
  })
})

test.each(['linked', 'inline'])("esbuild follows a built file's %s source map", (sourcemap) => {
  const source = `${IMPORT}type Unused = 1\n\nconsole.log(match(1).otherwise(() => new Error('here').stack))`
  return withScratch({ 'main.ts': `import './built/one.js'`, 'source/one.ts': source }, async (dir) => {
    await esbuild.build({ entryPoints: [join(dir, 'source/one.ts')], outdir: join(dir, 'built'), sourcemap })
    await TOOLS.esbuild(dir, { onSkip: 'error' })
    expect(outputIn(dir)).not.toContain('.otherwise(')
    expect(run(dir)).toContain(`${join(dir, 'source/one.ts')}:4:38`)
  })
})

test.each([
  ['vite', "import('vite').PluginOption"],
  ['rollup', "import('rollup').Plugin"],
  ['esbuild', "import('esbuild').Plugin"],
  ['bun', '{ name: string; setup(build: { onLoad(): void }): void }'],
])("the types of /%s name no other bundler's", async (tool, type) => {
  const files = {
    'config.ts': `import match2 from '@match2/unplugin/${tool}'\nexport const plugin: ${type} = match2()`,
  }
  const { diagnostics, output } = await compile(files, '7', {
    types: ['node'],
    lib: ['esnext', 'dom'],
    listFiles: true,
  })
  expect(diagnostics.filter(({ file }) => !file.includes('node_modules'))).toEqual([])
  expect(output).not.toMatch(/\/node_modules\/(webpack|@rspack|unplugin)\//)
})
