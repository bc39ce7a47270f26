import { type Pass, transform } from '../transform.js'
import { chained } from './source-maps.js'

/** The part of webpack's loader API that Turbopack has too. */
export interface LoaderContext<Options> {
  readonly resourcePath: string
  getOptions(): Options
  emitWarning(warning: Error): void
  emitError(error: Error): void
  callback(error: null, code: string, map?: unknown): void
}

/** webpack and Rspack run loaders on a script even if it is only copied, as for `new URL('./a.js', import.meta.url)`. */
export function isAsset(context: object): boolean {
  return (context as { _module?: { type?: string } })._module?.type?.startsWith('asset') ?? false
}

/** Compiles a loader's file, and gives the result to the build tool. */
export function runLoader(context: LoaderContext<unknown>, code: string, map: unknown, id: string, pass: Pass): void {
  const compiled = transform(code, id, pass, {
    warn: (message) => context.emitWarning(new Error(message)),
    error: (message) => context.emitError(new Error(message)),
  })
  context.callback(null, compiled?.code ?? code, compiled ? chained(compiled, map) : map)
}
