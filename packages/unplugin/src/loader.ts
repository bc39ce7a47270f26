import { type Options, toSettings } from './options.js'
import { isAsset, type Reporter, transform } from './transform.js'

/** The part of webpack's loader API that Turbopack has too. */
interface LoaderContext {
  readonly resourcePath: string
  getOptions(): Options
  emitWarning(warning: Error): void
  emitError(error: Error): void
  callback(error: null, code: string, map?: unknown): void
}

/** Compiles inline matches, as a webpack-style loader. */
export default function loader(this: LoaderContext, code: string, map?: unknown): void {
  const settings = toSettings(this.getOptions(), true)
  const reporter: Reporter = {
    warn: (message) => this.emitWarning(new Error(message)),
    error: (message) => this.emitError(new Error(message)),
  }
  const compiled = isAsset(this) ? undefined : transform(code, this.resourcePath, settings, reporter)
  this.callback(null, compiled?.code ?? code, compiled?.map ?? map)
}

export type { Options }
/** @internal */
export { loader as 'module.exports' }
