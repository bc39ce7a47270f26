import type { Plugin } from 'vite'
import { fileOf } from './files.js'
import { type Options, toSettings } from './options.js'
import { hookFor } from './tools/rollup-like.js'
import { VERSION } from './version.js'

type DefineKey = (key: () => string) => void

interface VitestContext {
  readonly vitest: { readonly config: { readonly coverage: { readonly enabled: boolean } } }
  readonly defineCacheKeyGenerator?: DefineKey
  readonly experimental_defineCacheKeyGenerator?: DefineKey
}

/** It is shared, since the browser mode makes the plug-in again for a second server, which Vitest does not configure. */
let vitest: VitestContext['vitest'] | undefined

/** Coverage would count the branches of compiled code as the user's. */
const measuresCoverage = (): boolean => vitest?.config.coverage.enabled ?? false

/** Compiles inline matches in Vite. Vite lowers whole chunks to the build's target, so it can run after the frameworks' compilers. */
const match2 = (options?: Options): Plugin => {
  const { includes, onSkip } = toSettings(options)
  let root: string | undefined
  const hook = hookFor((id) => includes(fileOf(id), root), onSkip, false)
  const forVitest = {
    configureVitest(context: VitestContext): void {
      vitest = context.vitest
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator
      const spelled = (_key: string, value: unknown): unknown => (value instanceof RegExp ? [String(value)] : value)
      define?.(() => JSON.stringify([VERSION, options, measuresCoverage()], spelled))
    },
  }
  return {
    name: 'match2',
    enforce: 'post',
    ...forVitest,
    configResolved(config) {
      root = config.root
    },
    transform: {
      filter: hook.filter,
      handler(...given) {
        const compiled = hook.handler.apply(this, given)
        return measuresCoverage() ? undefined : compiled
      },
    },
  }
}

export default match2
export type { Options }
/** @internal */
export { match2 as 'module.exports' }
