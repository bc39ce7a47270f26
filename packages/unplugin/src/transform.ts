import { type Compiled, compile } from './compile.js'
import type { Settings } from './options.js'
import { describeSkips } from './skips.js'

/** How the build tool takes a message. */
export interface Reporter {
  warn(message: string): void
  error(message: string): void
}

/** webpack and Rspack run loaders on a script even if it is only copied, as for `new URL('./a.js', import.meta.url)`. */
export function isAsset(loaderContext: object): boolean {
  return (loaderContext as { _module?: { type?: string } })._module?.type?.startsWith('asset') ?? false
}

/** Compiles one module for a build tool, and reports what was skipped. */
export function transform(code: string, id: string, settings: Settings, reporter: Reporter): Compiled | undefined {
  const file = id.replace(/\?.*/, '')
  if (!settings.includes(file)) return undefined
  const { compiled, skips } = compile(code, id, settings.runsFirst)
  if (settings.onSkip === 'ignore' || skips.length === 0) return compiled
  const { written, caused } = describeSkips(skips, code, file)
  // No edit of the user's file would mend what another compiler causes, so that fails no build.
  for (const message of settings.onSkip === 'warn' ? [...written, ...caused] : caused) reporter.warn(message)
  // Some tools stop at the first error, so one holds them all.
  if (settings.onSkip === 'error' && written.length > 0) reporter.error(written.join('\n'))
  return compiled
}
