import { type Options, toSettings } from './options.js'
import { transform } from './transform.js'

/** The part of webpack's loader API that Turbopack has too. */
interface LoaderContext {
  readonly resourcePath: string
  getOptions(): Options
  emitWarning(warning: Error): void
  emitError(error: Error): void
  callback(error: null, code: string, map?: unknown): void
}

/** Compiles inline matches, as a webpack-style loader. It must be the first to see the source. */
export default function loader(this: LoaderContext, code: string, map?: unknown): void {
  const compiled = transform(code, this.resourcePath, toSettings(this.getOptions()), {
    warn: (message) => this.emitWarning(new Error(message)),
    error: (message) => this.emitError(new Error(message)),
  })
  this.callback(null, compiled?.code ?? code, compiled?.map ?? map)
}

export type { Options }
/** @internal */
export { loader as 'module.exports' }
