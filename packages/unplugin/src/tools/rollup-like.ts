import type { Compiled } from '../compile.js'
import { CODE, COMPONENT, fileOf, SCRIPT } from '../files.js'
import type { Settings } from '../options.js'
import { type Reporter, transform } from '../transform.js'

/** A `transform` hook of Rollup, rolldown or Vite. */
export interface Hook {
  readonly filter: { id: RegExp[]; code: string }
  handler(this: Reporter, code: string, id: string, meta?: object): Compiled | undefined
}

export function hookFor(takes: (id: string) => boolean, onSkip: Settings['onSkip'], runsFirst: boolean): Hook {
  return {
    filter: { id: [SCRIPT, COMPONENT], code: 'match2' },
    handler(code, id, { moduleType = 'js' }: { moduleType?: string } = {}) {
      return CODE.test(moduleType) && takes(id) ? transform(code, id, { onSkip, runsFirst }, this) : undefined
    },
  }
}

interface InputOptions {
  readonly cwd?: string
  readonly plugins?: unknown
}

/**
 * Babel and the like lower each file, which may change its imports and take a match apart at an `await`. So a script is
 * compiled before them. A component is no script yet, and waits for a second plug-in, which this one adds to the build.
 */
export function forRollup({ includes, onSkip }: Settings) {
  let root: string | undefined
  const takes = (isScript: boolean) => (id: string) => SCRIPT.test(id) === isScript && includes(fileOf(id), root)
  const late = { name: 'match2-late', transform: { ...hookFor(takes(false), onSkip, false), order: 'post' } }
  return {
    name: 'match2',
    transform: hookFor(takes(true), onSkip, true),
    options<Given extends object>(given: Given): Given {
      const { cwd, plugins } = given as InputOptions
      root = cwd
      return { ...given, plugins: [plugins, late].flat() }
    },
  }
}
