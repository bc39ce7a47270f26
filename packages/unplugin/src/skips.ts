import { readFileSync } from 'node:fs'
import { COMPONENT, type Skip, skipsIn } from './compile.js'
import { USED_AS_VALUE } from './syntax/chains.js'

const SCRIPT_BLOCK = /(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)(.*?)<\/script>/gs

function read(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    // A virtual module has no file.
    return undefined
  }
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ')
}

/** A component's scripts, and its markup. Each has spaces in place of the other, so lines and columns stay. */
function partsOf(component: string): { scripts: string; markup: string } {
  let scripts = ''
  for (const { 1: tag = '', 2: script, index } of component.matchAll(SCRIPT_BLOCK)) {
    scripts += `${blank(component.slice(scripts.length, index + tag.length - 1))};${script}`
  }
  return { scripts, markup: component.replace(SCRIPT_BLOCK, blank) }
}

/** The lines of the markup that start a match by this name. */
function linesWith(name: string, markup: string): number[] {
  const call = new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}\\s*[(<]`)
  return markup.split('\n').flatMap((line, at) => (call.test(line) ? [at + 1] : []))
}

function describe(place: string, reason: string): string {
  return `${place}: Match not compiled: ${reason}`
}

/**
 * A message for each skip, at its place in the file that the user wrote. Other compilers may have changed `code`, and they
 * make no source map unless the build asks for one, so the skips are looked for again in the file itself.
 */
export function describeSkips(skips: readonly Skip[], code: string, file: string): string[] {
  const exactly = ({ line, column, reason }: Skip): string => describe(`${file}:${line}:${column}`, reason)
  const source = read(file)
  if (source === undefined || source === code) return skips.map(exactly)

  const isComponent = COMPONENT.test(file)
  const { scripts, markup } = isComponent ? partsOf(source) : { scripts: source, markup: '' }
  const written = isComponent
    ? (skipsIn(scripts, 'script.ts') ?? skipsIn(scripts, 'script.tsx'))
    : skipsIn(scripts, file)
  const unpaired = [...(written ?? [])]
  return skips.flatMap(({ reason, name }) => {
    const at = unpaired.findIndex((skip) => skip.reason === reason)
    if (at >= 0) return unpaired.splice(at, 1).map(exactly)
    // Vue and Svelte hand each import to their own run time.
    if (isComponent && reason.endsWith(USED_AS_VALUE)) return []
    const lines = linesWith(name, markup)
    if (lines.length === 1) return describe(`${file}:${lines[0]}`, reason)
    if (lines.length > 1) return describe(`${file}, at one of the lines ${lines.join(', ')}`, reason)
    return describe(file, `after another compiler has rewritten it, ${reason}`)
  })
}
