import { type Options, toSettings } from './options.js'
import { forEsbuild } from './tools/esbuild-like.js'

/** Compiles inline matches in Bun. */
const match2 = (options?: Options): { name: string; setup(build: object): void } =>
  forEsbuild(toSettings(options), true)

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
