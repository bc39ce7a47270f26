import { onlyForCode } from './only-code.js'
import type { Options } from './options.js'
import { type Plugins, plugins } from './plugins.js'

/** Compiles inline matches in esbuild. */
const match2: Plugins['esbuild'] = (options) => onlyForCode(plugins.esbuild(options))

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
