import type { Options } from './options.js'
import { type Plugins, plugins } from './plugins.js'

/** Compiles inline matches in Vite. */
const match2: Plugins['vite'] = plugins.vite

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
