import { onlyForCode } from './only-code.js'
import type { Options } from './options.js'
import { type Plugins, plugins } from './plugins.js'

/** Compiles inline matches in Bun. */
const match2: Plugins['bun'] = (options) => onlyForCode(plugins.bun(options))

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
