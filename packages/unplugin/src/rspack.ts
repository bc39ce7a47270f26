import type { Options } from './options.js'
import { type Plugins, plugins } from './plugins.js'

/** Compiles inline matches in Rspack. */
const match2: Plugins['rspack'] = plugins.rspack

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
