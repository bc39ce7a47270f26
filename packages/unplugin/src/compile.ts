import MagicString, { type SourceMap } from 'magic-string'
import { parseSync } from 'oxc-parser'
import { COMPONENT, fileOf, SCRIPT } from './files.js'
import { type File, Plan } from './lowering/plan.js'
import { lower } from './lowering/steps.js'
import { COMPILED, Names } from './lowering/support.js'
import { assemble } from './output/assemble.js'
import { placeOf } from './output/place.js'
import { splice } from './output/splice.js'
import { type Chain, chainsIn, type Skipped } from './syntax/chains.js'
import { importedAs } from './syntax/imports.js'
import { Module } from './syntax/module.js'

const NAMES_LIBRARY = /['"](match2|@match2\/core)['"]/

export interface Compiled {
  readonly code: string
  readonly map: SourceMap
}

export interface Skip {
  readonly line: number
  readonly column: number
  readonly reason: string
}

interface Result {
  readonly compiled?: Compiled
  readonly skips: readonly Skip[]
}

/** Gives nothing for a file that is not ours. */
function parse(code: string, id: string): Module | Skip | undefined {
  const extension = SCRIPT.exec(id)?.[1] ?? (COMPONENT.test(id) && 'js')
  if (!extension || !NAMES_LIBRARY.test(code)) return undefined
  // Many projects have JSX in .js files. In .ts files it would clash with `<Type>value`.
  const lang = extension === 'ts' || extension === 'tsx' ? extension : 'jsx'
  const { program, errors } = parseSync(id, code, { lang, sourceType: 'module' })
  if (!errors[0]) return new Module(code, program)
  const script = parseSync(id, code, { lang, sourceType: 'commonjs' })
  if (script.errors.length === 0) return new Module(code, script.program)
  // A component's other parts, such as its styles, are asked for with a query.
  if (!SCRIPT.test(id) && id !== fileOf(id)) return undefined
  const node = { start: errors[0].labels[0]?.start ?? 0 }
  return locate([{ node, reason: `the file does not parse: ${errors[0].message}` }], code)[0]
}

/** A library that was built with the plug-in has had its skips reported, and a minifier hides which uses are our own. */
function matchesIn(module: Module): { chains: Chain[]; skips: Skip[] } {
  const { chains, skipped } = chainsIn(module)
  return { chains, skips: module.code.includes(COMPILED) ? [] : locate(skipped, module.code) }
}

function locate(skipped: readonly Skipped[], code: string): Skip[] {
  let line = 1
  let lineStart = 0
  return skipped
    .toSorted((a, b) => a.node.start - b.node.start)
    .map(({ node, reason }) => {
      for (let end = code.indexOf('\n', lineStart); end >= 0 && end < node.start; end = code.indexOf('\n', lineStart)) {
        line++
        lineStart = end + 1
      }
      return { line, column: node.start - lineStart + 1, reason }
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
  if (!(module instanceof Module)) return { skips: module ? [module] : [] }
  const { chains, skips } = matchesIn(module)
  if (!chains[0]) return { skips }

  const source = new MagicString(code)
  const places = chains.map((chain) => ({ chain, ...placeOf(chain.node, module, runsFirst) }))
  const blocks = new Set(places.filter(({ form }) => form === 'block').map(({ span }) => span))
  const file = { module, names: new Names(code), blocks }
  for (const { chain, span, form, lead } of places) {
    const plan = new Plan(file, chain.values.length, chain.tagCount)
    lower(chain, plan)
    const code = assemble(chain, plan, form, source)
    splice(source, span, [lead, code])
  }
  const { imports, functions } = file.names.definitions(chains[0].from)
  source.appendLeft(chains[0].from.statement.end, imports)
  source.append(`${functions}${mentionOfImports(file)}\n`)
  const map = source.generateMap({ source: id, includeContent: true, hires: 'boundary' })
  return { compiled: { code: source.toString(), map }, skips }
}

const TOO_DEEP = { line: 1, column: 1, reason: 'the file has an expression that is nested too deeply' }

/** A chain of a few thousand steps overflows the stack of the walker, though a native bundler can build it. */
function unlessTooDeep<Found>(work: () => Found): Found | { skips: Skip[] } {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    return { skips: [TOO_DEEP] }
  }
}

/** Compiles the inline matches of a file. */
export function compile(code: string, id: string, runsFirst = false): Result {
  return unlessTooDeep(() => compileModule(code, id, runsFirst))
}

/** What `compile` would skip. */
export function skipsIn(code: string, id: string): readonly Skip[] {
  return unlessTooDeep(() => {
    const module = parse(code, id)
    return module instanceof Module ? matchesIn(module) : { skips: module ? [module] : [] }
  }).skips
}
