import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import * as rolldown from 'rolldown'
import { rollup } from 'rollup'
import * as vite from 'vite'
import webpack from 'webpack'

const require = createRequire(import.meta.url)
export const COMPILER = createRequire(require.resolve('@match2/tooling')).resolve('typescript-5.9')
export const pluginFor = async (tool, options) => (await import(`../dist/esm/${tool}.js`)).default(options)
export const outputIn = (dir) => ({ file: join(dir, 'out.cjs'), format: 'cjs', sourcemap: true })

export async function withLogs(build) {
  const warnings = []
  await build((_level, { message }) => warnings.push(message))
  return warnings
}

export async function webpackLike(run, dir, plugins, rules, more = {}) {
  const compiler = run({
    mode: 'none',
    target: 'node',
    devtool: 'source-map',
    context: dir,
    entry: './main.ts',
    externals: { match2: 'commonjs match2', '@match2/core': 'commonjs @match2/core' },
    output: { path: dir, filename: 'out.cjs' },
    module: { rules },
    plugins,
    ...more,
  })
  const stats = await promisify((done) => compiler.run(done))()
  // A cache is written on closing.
  await promisify((done) => compiler.close(done))()
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n'))
  return warnings.map(({ message }) => message)
}

const swc = {
  test: /\.ts$/,
  loader: 'builtin:swc-loader',
  options: { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } },
}

/** Each builds `main.ts` in a folder to `out.cjs`, with a source map, and gives the warnings. */
export const TOOLS = {
  vite: (dir, options, others = [], more = {}) =>
    withLogs(async (onLog) => {
      const { file, sourcemap, ...output } = outputIn(dir)
      const rolldownOptions = {
        external: ['match2', '@match2/core'],
        checks: { pluginTimings: false },
        onLog,
        output: { ...output, entryFileNames: 'out.cjs' },
      }
      const build = { ssr: 'main.ts', outDir: dir, emptyOutDir: false, sourcemap, rolldownOptions, ...more }
      await vite.build({
        root: dir,
        configFile: false,
        logLevel: 'silent',
        plugins: [await pluginFor('vite', options), ...others],
        build,
      })
    }),
  rollup: (dir, options) =>
    withLogs(async (onLog) => {
      const types = {
        name: 'types',
        transform: (code, id) => esbuild.transform(code, { loader: 'ts', sourcemap: true, sourcefile: id }),
      }
      const plugins = [await pluginFor('rollup', options), types]
      await (await rollup({ input: join(dir, 'main.ts'), external: 'match2', onLog, plugins })).write(outputIn(dir))
    }),
  rolldown: (dir, options, more = {}) =>
    withLogs(async (onLog) => {
      const plugins = [await pluginFor('rolldown', options)]
      await rolldown.build({
        input: join(dir, 'main.ts'),
        external: 'match2',
        onLog,
        plugins,
        output: outputIn(dir),
        ...more,
      })
    }),
  async esbuild(dir, options, more = {}) {
    const { file: outfile, ...output } = outputIn(dir)
    const plugins = [await pluginFor('esbuild', options)]
    const input = { entryPoints: [join(dir, 'main.ts')], bundle: true, external: ['match2'], logLevel: 'silent' }
    return (await esbuild.build({ ...input, ...output, outfile, plugins, ...more })).warnings.map(({ text }) => text)
  },
  webpack(dir, options) {
    const rules = [
      { test: /\.ts$/, loader: require.resolve('ts-loader'), options: { compiler: COMPILER, logLevel: 'error' } },
    ]
    return webpackLike(webpack, dir, [require('@match2/unplugin/webpack')(options)], rules)
  },
  rspack: async (dir, options) => webpackLike(rspack, dir, [await pluginFor('rspack', options)], [swc]),
  loader: (dir, options) =>
    webpackLike(
      rspack,
      dir,
      [],
      [swc, { test: /\.[jt]s$/, loader: require.resolve('@match2/unplugin/loader'), options }],
    ),
}
