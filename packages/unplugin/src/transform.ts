import { type Compiled, compile } from './compile.js'
import { fileOf } from './files.js'
import type { OnSkip } from './options.js'
import { describeSkips } from './skips.js'

/** How the build tool takes a message. */
export interface Reporter {
  warn(message: string): void
  error(message: string): void
}

/** All that decides what becomes of a file, besides its text. It is plain data, so it can cross to a worker. */
export interface Pass {
  readonly onSkip: OnSkip
  /** A framework's compiler may run after the plug-in. */
  readonly runsFirst: boolean
}

/** Compiles one module for a build tool, and reports what was skipped. */
export function transform(
  code: string,
  id: string,
  { onSkip, runsFirst }: Pass,
  reporter: Reporter,
): Compiled | undefined {
  const { compiled, skips } = compile(code, id, runsFirst)
  if (onSkip === 'ignore' || skips.length === 0) return compiled
  const { written, caused } = describeSkips(skips, code, fileOf(id))
  // No edit of the user's file would mend what another compiler causes, so that fails no build.
  for (const message of onSkip === 'warn' ? [...written, ...caused] : caused) reporter.warn(message)
  // Some tools stop at the first error, so one holds them all.
  if (onSkip === 'error' && written.length > 0) reporter.error(written.join('\n'))
  return compiled
}
