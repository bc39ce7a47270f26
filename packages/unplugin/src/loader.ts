import { type Options, toSettings } from './options.js'
import { isAsset, type LoaderContext, runLoader } from './tools/loader-context.js'

/** Compiles inline matches, as a webpack-style loader. */
export default function loader(this: LoaderContext<Options>, code: string, map?: unknown): void {
  const { includes, onSkip } = toSettings(this.getOptions())
  const { rootContext } = this as { rootContext?: string }
  if (isAsset(this) || !includes(this.resourcePath, rootContext)) this.callback(null, code, map)
  else runLoader(this, code, map, this.resourcePath, { onSkip, runsFirst: true })
}

export type { Options }
/** @internal */
export { loader as 'module.exports' }
