import { countTags, lastOpenCalls } from './chains.js'
import { type Insertion, proposals } from './proposals.js'
import type { Read } from './source.js'

export type Addition = { readonly changes: readonly Insertion[] } | { readonly refusal: string }

/**
 * What gives a match one more variant. The visitor may have pasted anything, so each place that could take one is
 * tried, until the compiler says that a match has gained a tag.
 */
export function addVariant(read: Read, code: string, names: readonly [string, ...string[]]): Addition {
  const source = read(code)
  if (source.service.getSyntacticDiagnostics(source.file.fileName).length > 0) {
    return { refusal: 'This code has a syntax error' }
  }
  if (lastOpenCalls(source).length === 0) return { refusal: 'This code has no match' }
  const before = countTags(source)
  const changes = proposals(source, unusedName(code, names)).find(
    (each) => countTags(read(edited(code, each))) > before,
  )
  return changes
    ? { changes }
    : { refusal: 'This button found no union, enum or class list that gives a match a new tag' }
}

function unusedName(code: string, names: readonly [string, ...string[]]): string {
  const words = new Set(code.match(/\w+/g))
  for (let round = 1; ; round++) {
    const name = names.map((name) => (round === 1 ? name : `${name}${round}`)).find((name) => !words.has(name))
    if (name) return name
  }
}

function edited(code: string, changes: readonly Insertion[]): string {
  return [...changes]
    .sort((a, b) => b.from - a.from)
    .reduce((text, { from, insert }) => text.slice(0, from) + insert + text.slice(from), code)
}
