import { readFileSync } from 'node:fs'
import { type Skip, skipsIn } from './compile.js'
import { SCRIPT } from './files.js'
import { USED_AS_VALUE } from './syntax/chains.js'

const SCRIPT_BLOCK = /(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)(.*?)<\/script>/gs

/** A file without one has no match to lose. It may only export the library again. */
const CLOSING_STEP = /\b(exhaustive|otherwise)\b/

interface Messages {
  /** For the skips that the user wrote. */
  readonly written: string[]
  /** For the matches that another compiler has taken apart. */
  readonly caused: string[]
}

function read(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    // A virtual module has no file.
    return undefined
  }
}

/** Spaces in place of a text, so that what follows keeps its line and column. */
function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ')
}

/** The skips in the scripts of a component or a page. */
function skipsInScripts(page: string): Skip[] {
  let scripts = ''
  for (const { 1: tag = '', 2: script, index } of page.matchAll(SCRIPT_BLOCK)) {
    scripts += `${blank(page.slice(scripts.length, index + tag.length - 1))};${script}`
  }
  return [...skipsIn(scripts, /\blang=["'][jt]sx/.test(page) ? 'script.tsx' : 'script.ts')]
}

/**
 * A message for each skip, at its place in the file that the user wrote. Other compilers may have changed `code`, and they
 * make no source map unless the build asks for one, so the skips are looked for again in the file itself.
 */
export function describeSkips(skips: readonly Skip[], code: string, file: string): Messages {
  const describe = ({ line, column, reason }: Skip): string =>
    `${file}:${line}:${column}: Match not compiled: ${reason}`
  const source = read(file)
  if (source === undefined || source === code) return { written: skips.map(describe), caused: [] }

  const hasMarkup = !SCRIPT.test(file)
  const inSource = hasMarkup ? skipsInScripts(source) : [...skipsIn(source, file)]
  const found: Skip[] = []
  const others = skips.filter(({ reason }) => {
    const at = inSource.findIndex((skip) => skip.reason === reason)
    if (at >= 0) found.push(...inSource.splice(at, 1))
    // Vue and Svelte hand each import to their own run time.
    return at < 0 && !(hasMarkup && reason.endsWith(USED_AS_VALUE))
  })
  // The others stand in the markup, where a place would take a parser for it.
  if (hasMarkup)
    return {
      written: [...found.map(describe), ...others.map(({ reason }) => `${file}: Match not compiled: ${reason}`)],
      caused: [],
    }
  // Lowering may change the reason: `matchN(...values)` becomes `matchN.apply(void 0, values)`.
  const changed = inSource.slice(0, others.length)
  const caused = CLOSING_STEP.test(source) ? others.slice(changed.length) : []
  return {
    written: [...found, ...changed].map(describe),
    caused: caused.map(
      ({ reason }) => `${file}: Match not compiled: after another compiler has rewritten it, ${reason}`,
    ),
  }
}
