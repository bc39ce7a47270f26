import { extname } from 'node:path'
import { createUnplugin, type UnpluginBuildContext, type UnpluginInstance, type UnpluginOptions } from 'unplugin'
import { COMPONENT, SCRIPT } from './compile.js'
import { type Options, type Settings, toSettings } from './options.js'
import { isAsset, type Reporter, transform } from './transform.js'

export type Plugins = UnpluginInstance<Options | undefined, false>

/** The kinds of module that esbuild, Bun and rolldown run as code. */
export const CODE: RegExp = /^[jt]sx?$/

function loaderContextOf(context: UnpluginBuildContext): { loaders?: { path: string }[] } | undefined {
  const native = context.getNativeBuildContext?.()
  return native && 'loaderContext' in native ? native.loaderContext : undefined
}

/** esbuild forgets its `loader` option for a file that a plug-in returns, as in `{ '.js': 'jsx' }`. */
export function loaderOf(file: string, chosen: Record<string, string> | undefined): string {
  return chosen?.[extname(file)] ?? extname(file).replace(/^\.[cm]?/, '')
}

function keepingLoaders(): NonNullable<UnpluginOptions['esbuild']> {
  let chosen: Record<string, string> | undefined
  return {
    onLoadFilter: /\.[cm]?[jt]sx?$/,
    config(options) {
      chosen = options.loader
    },
    loader: (_code, id) => loaderOf(id, chosen) as 'js',
  }
}

/** ts-loader checks the types of the text that it is given, which must therefore be the user's. */
function isTypeChecked(context: UnpluginBuildContext): boolean {
  return loaderContextOf(context)?.loaders?.some(({ path }) => /[\\/]ts-loader[\\/]/.test(path)) ?? false
}

type Takes = (id: string, context: UnpluginBuildContext) => boolean

function compiling(settings: Settings, takes: Takes, keepsOutput = (): boolean => true) {
  return {
    filter: { id: [SCRIPT, COMPONENT], code: 'match2' },
    handler(this: UnpluginBuildContext & Reporter, code: string, id: string, meta?: { moduleType?: string }) {
      const isCode = CODE.test(meta?.moduleType ?? 'js') && !isAsset(loaderContextOf(this) ?? {})
      const compiled = isCode && takes(id, this) ? transform(code, id, settings, this) : undefined
      return keepsOutput() ? compiled : undefined
    },
  }
}

/** Vite lowers whole chunks to the build's target, so there the plug-in can run after the frameworks' compilers. */
function forVite(settings: Settings): UnpluginOptions {
  let measuresCoverage = (): boolean => false
  const vitest = {
    configureVitest({ vitest }: { vitest: { config: { coverage: { enabled: boolean } } } }) {
      measuresCoverage = () => vitest.config.coverage.enabled
    },
  }
  // Coverage would count the branches of compiled code as the user's.
  const keepsOutput = (): boolean => !measuresCoverage()
  return {
    name: 'match2',
    enforce: 'post',
    vite: vitest as {},
    transform: compiling(settings, () => true, keepsOutput),
  }
}

/**
 * Elsewhere, Babel and the like lower each file, which may change its imports and take a match apart at an `await`. So a
 * script is compiled before them. Only a component, which is no script yet, and a file of ts-loader wait until the end.
 */
function inTwoPasses(settings: Settings): [early: UnpluginOptions, late: UnpluginOptions] {
  const isEarly: Takes = (id, context) => SCRIPT.test(id) && !isTypeChecked(context)
  const isLate: Takes = (id, context) => (SCRIPT.test(id) ? isTypeChecked(context) : COMPONENT.test(id))
  return [
    { name: 'match2', enforce: 'pre', transform: compiling({ ...settings, runsFirst: true }, isEarly) },
    { name: 'match2-late', enforce: 'post', transform: compiling(settings, isLate) },
  ]
}

/** One plug-in that adds the other to the build. Rollup and rolldown ignore `enforce`. */
function forRollup(settings: Settings): UnpluginOptions {
  const [early, late] = inTwoPasses(settings)
  const last = { name: late.name, transform: { ...(late.transform as object), order: 'post' } }
  const adding = { options: (given: { plugins?: unknown }) => ({ ...given, plugins: [given.plugins, last].flat() }) }
  return { ...early, rollup: adding as {}, rolldown: adding as {} }
}

// Only webpack and Rspack get a list, and each makes one plug-in of it.
export const plugins = createUnplugin<Options | undefined, boolean>((options, { framework }) => {
  // Bun compiles JSX itself, after every plug-in.
  const settings = toSettings(options, framework === 'bun')
  if (framework === 'vite') return forVite(settings)
  if (framework === 'webpack' || framework === 'rspack') return inTwoPasses(settings)
  if (framework === 'rollup' || framework === 'rolldown') return forRollup(settings)
  return { name: 'match2', esbuild: keepingLoaders(), transform: compiling(settings, () => true) }
}) as Plugins
