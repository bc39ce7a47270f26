import MagicString, { type SourceMap } from 'magic-string'
import { parseSync } from 'oxc-parser'
import { type File, Plan } from './lowering/plan.js'
import { lower } from './lowering/steps.js'
import { Names } from './lowering/support.js'
import { assemble } from './output/assemble.js'
import { placeOf } from './output/place.js'
import { splice } from './output/splice.js'
import { chainsIn, type Skipped } from './syntax/chains.js'
import { importedAs } from './syntax/imports.js'
import { Module } from './syntax/module.js'

/** A script's name, or a request for one inside another file (`App.vue?type=script&lang.ts`), but not for its text. */
export const SCRIPT: RegExp = /\.[cm]?([jt]sx?)(\?(?!raw\b)|$)/

/** A file that holds a script once its own compiler has run. */
export const COMPONENT: RegExp = /\.(vue|svelte)(\?(?!raw\b)|$)/

const NAMES_LIBRARY = /['"](match2|@match2\/core)['"]/

export interface Compiled {
  readonly code: string
  readonly map: SourceMap
}

export interface Skip {
  readonly line: number
  readonly column: number
  /** What the file calls `match`, `match2` or `matchN` there. */
  readonly name: string
  readonly reason: string
}

interface Result {
  readonly compiled?: Compiled
  readonly skips: readonly Skip[]
}

function parse(code: string, id: string): Module | undefined {
  const extension = SCRIPT.exec(id)?.[1] ?? (COMPONENT.test(id) && 'js')
  if (!extension || !NAMES_LIBRARY.test(code)) return undefined
  // Many projects have JSX in .js files. In .ts files it would clash with `<Type>value`.
  const lang = extension === 'ts' || extension === 'tsx' ? extension : 'jsx'
  const { program, errors } = parseSync(id, code, { lang, sourceType: 'module' })
  return errors.length === 0 ? new Module(code, program) : undefined
}

function locate(skipped: readonly Skipped[], code: string): Skip[] {
  let line = 1
  let lineStart = 0
  return skipped
    .toSorted((a, b) => a.node.start - b.node.start)
    .map(({ node, name, reason }) => {
      for (let end = code.indexOf('\n', lineStart); end >= 0 && end < node.start; end = code.indexOf('\n', lineStart)) {
        line++
        lineStart = end + 1
      }
      return { line, column: node.start - lineStart + 1, name, reason }
    })
}

/** Rollup warns of an import from an external package that nothing uses, as compiling may leave `_`. Bundlers drop this. */
function mentionOfImports({ module, names }: File): string {
  const uses = module.references.filter((name) => /^(_|match[2N]?|typeOf)$/.test(importedAs(name, module)?.name ?? ''))
  const erased = [...new Set(uses.map(({ name }) => name))]
  const name = `${names.prefix}imports`
  return erased.length > 0 ? `\nfunction ${name}() { ${name}(${erased.join(', ')}) }` : ''
}

function compileModule(code: string, id: string, runsFirst: boolean): Result {
  const module = parse(code, id)
  if (!module) return { skips: [] }
  const { chains, skipped } = chainsIn(module)
  const skips = locate(skipped, code)
  if (!chains[0]) return { skips }

  const source = new MagicString(code)
  const places = chains.map((chain) => ({ chain, ...placeOf(chain.node, module, runsFirst) }))
  const blocks = new Set(places.filter(({ form }) => form === 'block').map(({ span }) => span))
  const file = { module, names: new Names(code), blocks }
  for (const { chain, span, form, lead } of places) {
    const plan = new Plan(file, chain.values.length, chain.tagCount)
    lower(chain, plan)
    splice(source, span, [lead, assemble(chain, plan, form)])
  }
  const { imports, functions } = file.names.definitions(chains[0].from)
  source.appendLeft(chains[0].from.statement.end, imports)
  source.append(`${functions}${mentionOfImports(file)}\n`)
  const map = source.generateMap({ source: id, includeContent: true, hires: 'boundary' })
  return { compiled: { code: source.toString(), map }, skips }
}

const TOO_DEEP = { line: 1, column: 1, name: 'match', reason: 'the file has an expression that is nested too deeply' }

/** A chain of a few thousand steps overflows the stack of the walker, though a native bundler can build it. */
function unlessTooDeep<Found>(work: () => Found): Found | { skips: Skip[] } {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    return { skips: [TOO_DEEP] }
  }
}

/** Compiles the inline matches of a file. One that does not parse is left for the build tool to report. */
export function compile(code: string, id: string, runsFirst = false): Result {
  return unlessTooDeep(() => compileModule(code, id, runsFirst))
}

/** What `compile` would skip. Gives nothing if the file does not parse. */
export function skipsIn(code: string, id: string): readonly Skip[] | undefined {
  return unlessTooDeep(() => {
    const module = parse(code, id)
    return module && { skips: locate(chainsIn(module).skipped, code) }
  })?.skips
}
