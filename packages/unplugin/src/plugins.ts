import { extname } from 'node:path'
import { createUnplugin, type UnpluginBuildContext, type UnpluginInstance, type UnpluginOptions } from 'unplugin'
import { SCRIPT } from './compile.js'
import { type Options, type Settings, toSettings } from './options.js'
import { transform } from './transform.js'

export type Plugins = UnpluginInstance<Options | undefined, false>

/** ts-loader checks the types of the text that it is given, which must therefore be the user's. */
function isTypeChecked(context: UnpluginBuildContext): boolean {
  const native = context.getNativeBuildContext?.()
  const loaders = native && 'loaderContext' in native ? native.loaderContext?.loaders : undefined
  return loaders?.some(({ path }) => /[\\/]ts-loader[\\/]/.test(path)) ?? false
}

const filter = { id: SCRIPT, code: 'match2' }

/** Sees a file first, while enums are still enums and lines are the user's. */
function first(settings: Settings): UnpluginOptions {
  return {
    name: 'match2',
    enforce: 'pre',
    esbuild: keepingLoaders(),
    transform: {
      filter,
      handler(code, id) {
        if (!isTypeChecked(this)) return transform(code, id, settings, this)
        // The file is compiled after ts-loader. Only here are its lines the user's, so skips are reported now.
        if (settings.onSkip !== 'ignore') transform(code, id, settings, this)
        return undefined
      },
    },
  }
}

function afterTypeCheck(settings: Settings): UnpluginOptions {
  return {
    name: 'match2-after-ts-loader',
    enforce: 'post',
    transform: {
      filter,
      handler(code, id) {
        // Its skips have been reported.
        return isTypeChecked(this) ? transform(code, id, { ...settings, onSkip: 'ignore' }, this) : undefined
      },
    },
  }
}

/** esbuild forgets its `loader` option for a file that a plug-in returns, as in `{ '.js': 'jsx' }`. */
function keepingLoaders(): NonNullable<UnpluginOptions['esbuild']> {
  let chosen: Record<string, string> | undefined
  return {
    onLoadFilter: /\.[cm]?[jt]sx?$/,
    config(options) {
      chosen = options.loader
    },
    loader: (_code, id) => (chosen?.[extname(id)] ?? extname(id).replace(/^\.[cm]?/, '')) as 'js',
  }
}

// Only webpack and Rspack get a list, and each makes one plug-in of it.
export const plugins = createUnplugin<Options | undefined, boolean>((options, { framework }) => {
  const settings = toSettings(options)
  const hasLoaders = framework === 'webpack' || framework === 'rspack'
  return hasLoaders ? [first(settings), afterTypeCheck(settings)] : first(settings)
}) as Plugins
