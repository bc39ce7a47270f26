import type { Plugin } from 'rollup'
import { type Options, toSettings } from './options.js'
import { forRollup } from './tools/rollup-like.js'

/** Compiles inline matches in Rollup. */
const match2 = (options?: Options): Plugin => forRollup(toSettings(options))

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
