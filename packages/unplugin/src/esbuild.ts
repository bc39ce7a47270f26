import type { Plugin } from 'esbuild'
import { type Options, toSettings } from './options.js'
import { forEsbuild } from './tools/esbuild-like.js'

/** Compiles inline matches in esbuild. */
const match2 = (options?: Options): Plugin => forEsbuild(toSettings(options), false)

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
