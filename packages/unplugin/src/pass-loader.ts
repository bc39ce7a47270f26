// The loader that the plug-ins for webpack and Rspack add. It is no entry point of the package.
import { SCRIPT } from './files.js'
import { isAsset, type LoaderContext, runLoader } from './tools/loader-context.js'
import type { Pass } from './transform.js'

interface Context extends Omit<LoaderContext<Pass>, 'callback'> {
  readonly resourceQuery: string
  readonly loaders: readonly { readonly path: string }[]
  callback(error: null, content: string | Buffer, map?: unknown): void
}

/**
 * A script is compiled before Babel and the like can take a match apart. A component is no script yet, and ts-loader must
 * check the types of the user's own text, so those wait until the end.
 */
function loader(this: Context, content: Buffer, map?: unknown): void {
  const pass = this.getOptions()
  const id = this.resourcePath + this.resourceQuery
  const isEarly = SCRIPT.test(id) && !this.loaders.some(({ path }) => /[\\/]ts-loader[\\/]/.test(path))
  if (isEarly !== pass.runsFirst || isAsset(this) || !content.includes('match2')) this.callback(null, content, map)
  else runLoader(this, content.toString(), map, id, pass)
}

/** An asset must keep its bytes. */
export const raw = true
loader.raw = raw

export default loader
/** @internal */
export { loader as 'module.exports' }
