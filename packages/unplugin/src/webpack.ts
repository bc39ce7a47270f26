import type { Options } from './options.js'
import { type Plugins, plugins } from './plugins.js'

/** Compiles inline matches in webpack. */
const match2: Plugins['webpack'] = plugins.webpack

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
