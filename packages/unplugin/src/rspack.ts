import type { RspackPluginInstance } from '@rspack/core'
import { type Options, toSettings } from './options.js'
import { forWebpack } from './tools/webpack-like.js'

/** Compiles inline matches in Rspack. */
const match2 = (options?: Options): RspackPluginInstance => forWebpack(toSettings(options))

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
