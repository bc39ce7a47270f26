import { fileURLToPath } from 'node:url'
import { COMPONENT, SCRIPT } from '../files.js'
import type { Settings } from '../options.js'
import type { Pass } from '../transform.js'
import { VERSION } from '../version.js'

interface Compiler {
  readonly context: string
  readonly options: { readonly module: { readonly rules: unknown[] } }
}

interface Request {
  readonly resource?: string | undefined
  readonly resourceQuery?: string | undefined
}

const LOADER = fileURLToPath(new URL('./pass-loader.js', import.meta.url))

/** Adds a loader before all others, and one after. `pass-loader.ts` says which of them compiles a file. */
export function forWebpack({ includes, onSkip }: Settings): { apply(compiler: object): void } {
  return {
    apply({ context, options }: Compiler) {
      for (const enforce of ['pre', 'post']) {
        const pass: Pass = { onSkip, runsFirst: enforce === 'pre' }
        // Caches and Rspack know a loader's options by its `ident` alone.
        const loader = { loader: LOADER, options: pass, ident: `match2-${VERSION}-${enforce}-${onSkip}` }
        const use = ({ resource = '', resourceQuery = '' }: Request): unknown[] =>
          [SCRIPT, COMPONENT].some((kind) => kind.test(resource + resourceQuery)) && includes(resource, context)
            ? [loader]
            : []
        options.module.rules.unshift({ enforce, use })
      }
    },
  }
}
