import type { Options } from './options.js'
import { type Plugins, plugins } from './plugins.js'

/** Compiles inline matches in Rollup. */
const match2: Plugins['rollup'] = plugins.rollup

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
