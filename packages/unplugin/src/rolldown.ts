import type { Options } from './options.js'
import { type Plugins, plugins } from './plugins.js'

/** Compiles inline matches in rolldown. */
const match2: Plugins['rolldown'] = plugins.rolldown

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
