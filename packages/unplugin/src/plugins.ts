import { extname } from 'node:path'
import { createUnplugin, type UnpluginBuildContext, type UnpluginInstance, type UnpluginOptions } from 'unplugin'
import { COMPONENT, SCRIPT } from './compile.js'
import { type Options, toSettings } from './options.js'
import { isAsset, transform } from './transform.js'

export type Plugins = UnpluginInstance<Options | undefined, false>

/** The kinds of module that esbuild, Bun and rolldown run as code. */
export const CODE: RegExp = /^[jt]sx?$/

function isWebpackAsset(context: UnpluginBuildContext): boolean {
  const native = context.getNativeBuildContext?.()
  return native !== undefined && 'loaderContext' in native && isAsset(native.loaderContext ?? {})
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

/** Runs after the other compilers, so that they see the user's own code, and components have become scripts. */
export const plugins: Plugins = createUnplugin<Options | undefined, false>((options, { framework }) => {
  // Bun compiles JSX itself, after every plug-in.
  const settings = toSettings(options, framework === 'bun')
  let measuresCoverage = (): boolean => false
  const vitest = {
    configureVitest({ vitest }: { vitest: { config: { coverage: { enabled: boolean } } } }) {
      measuresCoverage = () => vitest.config.coverage.enabled
    },
  }

  return {
    name: 'match2',
    enforce: 'post',
    esbuild: keepingLoaders(),
    vite: vitest as {},
    transform: {
      // These two ignore `enforce`. In Vite, `order` would put it after the step that rewrites the names of packages.
      ...((framework === 'rollup' || framework === 'rolldown') && { order: 'post' }),
      filter: { id: [SCRIPT, COMPONENT], code: 'match2' },
      handler(code, id, meta?: { moduleType?: string }) {
        if (isWebpackAsset(this) || !CODE.test(meta?.moduleType ?? 'js')) return undefined
        const compiled = transform(code, id, settings, this)
        // Coverage would count the branches of compiled code as the user's.
        return measuresCoverage() ? undefined : compiled
      },
    },
  }
})
