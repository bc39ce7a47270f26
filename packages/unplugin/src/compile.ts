import MagicString, { type SourceMap } from 'magic-string'
import { parseSync } from 'oxc-parser'
import { assemble } from './lowering/assemble.js'
import { type File, Plan } from './lowering/plan.js'
import { lower } from './lowering/steps.js'
import { js } from './output/code.js'
import { Frames, insertFirst } from './output/frames.js'
import { splice } from './output/splice.js'
import { Names } from './output/support.js'
import { type Chain, chainsIn, type Skipped } from './syntax/chains.js'
import { Module } from './syntax/module.js'

/** A script's name, or a request for one inside another file (`App.vue?type=script&lang.ts`), but not for its text. */
export const SCRIPT: RegExp = /\.[cm]?([jt]sx?)(\?(?!raw\b)|$)/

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

function parse(code: string, id: string): Module | undefined {
  const extension = SCRIPT.exec(id)?.[1]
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
    .map(({ node, reason }) => {
      for (let end = code.indexOf('\n', lineStart); end >= 0 && end < node.start; end = code.indexOf('\n', lineStart)) {
        line++
        lineStart = end + 1
      }
      return { line, column: node.start - lineStart + 1, reason }
    })
}

function replace(chain: Chain, file: File, source: MagicString): void {
  const { module, frames } = file
  const { body, depth } = frames.placeOf(chain.node)
  const plan = new Plan(file, depth)
  lower(chain, plan)
  let code = js`(${assemble(plan, module.textOf(chain.start))})`
  if (body) frames.declare(body, plan.variables)
  else code = js`((${[...plan.variables].join(', ')}) => ${code})()`
  splice(source, chain.node, frames.startsStatement(chain.node) ? js`;${code}` : code, plan.hoisted)
}

function compileModule(code: string, id: string): Result {
  const module = parse(code, id)
  if (!module) return { skips: [] }
  const { chains, skipped } = chainsIn(module)
  const skips = locate(skipped, code)
  if (!chains[0]) return { skips }

  const source = new MagicString(code)
  const file = { module, names: new Names(code), frames: new Frames(new Set(chains.map(({ node }) => node))) }
  for (const chain of chains) replace(chain, file, source)
  file.frames.write(source)
  const { imports, functions } = file.names.definitions(chains[0].from)
  insertFirst(source, module.program.body, imports)
  source.append(`${functions}\n`)
  const map = source.generateMap({ source: id, includeContent: true, hires: 'boundary' })
  return { compiled: { code: source.toString(), map }, skips }
}

/** Compiles the inline matches of a file. One that does not parse is left for the build tool to report. */
export function compile(code: string, id: string): Result {
  try {
    return compileModule(code, id)
  } catch (error) {
    // A chain of a few thousand steps overflows the stack of the walker, though a native bundler can build it.
    if (!(error instanceof RangeError)) throw error
    return { skips: [{ line: 1, column: 1, reason: 'the file has an expression that is nested too deeply' }] }
  }
}
