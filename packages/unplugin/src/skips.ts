import { readFileSync } from 'node:fs'
import { COMPONENT, type Skip, skipsIn } from './compile.js'
import { USED_AS_VALUE } from './syntax/chains.js'

const SCRIPT_BLOCK = /(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)(.*?)<\/script>/gs

/** How many places are tried for the end of an expression in markup. */
const MOST_ENDS = 300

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

function skipsInScript(code: string): readonly Skip[] | undefined {
  return skipsIn(code, 'script.ts') ?? skipsIn(code, 'script.tsx')
}

/** The skip of the match that starts here, if it is one. Its expression ends at the first place where it parses. */
function skipInMarkup(markup: string, start: number, scripts: string): Skip[] {
  const lead = blank(markup.slice(0, start))
  const lines = lead.split('\n')
  const isHere = ({ line, column }: Skip): boolean =>
    line === lines.length && column === (lines.at(-1)?.length ?? 0) + 1
  for (const { index } of [...markup.slice(start).matchAll(/["'}),\]]/g)].slice(0, MOST_ENDS)) {
    const skips = skipsInScript(`${lead}${markup.slice(start, start + index)}\n;${scripts}`)
    if (skips) return skips.filter(isHere)
  }
  return []
}

/** The skips in the scripts of a component, and those in its markup that start with one of these names. */
function skipsInComponent(component: string, names: ReadonlySet<string>): Skip[] {
  let scripts = ''
  for (const { 1: tag = '', 2: script, index } of component.matchAll(SCRIPT_BLOCK)) {
    scripts += `${blank(component.slice(scripts.length, index + tag.length - 1))};${script}`
  }
  const markup = component.replace(SCRIPT_BLOCK, blank)
  const starts = [...markup.matchAll(/(?<![\w$])(?:[\w$]+\.)?([\w$]+)\s*\(/g)].filter(([, name = '']) =>
    names.has(name),
  )
  return [...(skipsInScript(scripts) ?? []), ...starts.flatMap(({ index }) => skipInMarkup(markup, index, scripts))]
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

  const isComponent = COMPONENT.test(file)
  const names = new Set(skips.map(({ name }) => name))
  const inSource = isComponent ? skipsInComponent(source, names) : [...(skipsIn(source, file) ?? [])]
  const found: Skip[] = []
  const others = skips.filter(({ reason }) => {
    const at = inSource.findIndex((skip) => skip.reason === reason)
    if (at >= 0) found.push(...inSource.splice(at, 1))
    // Vue and Svelte hand each import to their own run time.
    return at < 0 && !(isComponent && reason.endsWith(USED_AS_VALUE))
  })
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
