import type { WebpackPluginInstance } from 'webpack'
import { type Options, toSettings } from './options.js'
import { forWebpack } from './tools/webpack-like.js'

/** Compiles inline matches in webpack. */
const match2 = (options?: Options): WebpackPluginInstance => forWebpack(toSettings(options))

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
