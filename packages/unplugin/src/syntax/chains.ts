import type { CallExpression, Node } from 'oxc-parser'
import { importedAs, isLibrary } from './imports.js'
import type { Module } from './module.js'
import { isWrapper, memberName } from './nodes.js'
import { parentOf } from './tree.js'

export interface Step {
  readonly name: string
  readonly args: readonly Node[]
}

/** An inline match, from its values to its closing step. */
export interface Chain {
  readonly node: Node
  /** `match`, `match2` or `matchN`, as the file spells it. */
  readonly start: Node
  /** The package that it comes from. */
  readonly from: string
  readonly values: readonly Node[]
  /** Without `.returns`, which does nothing at run time. */
  readonly steps: readonly Step[]
}

export interface Skipped {
  readonly node: Node
  readonly reason: string
}

/** How many values each form takes, and how many arguments each step that only some forms have. */
const FORMS = new Map<string, { values: number[]; steps: Record<string, number[]> }>([
  ['match', { values: [1], steps: { cases: [1] } }],
  ['match2', { values: [2], steps: { cases: [1], either: [3, 4], different: [1] } }],
  ['matchN', { values: [2, 3, 4, 5, 6, 7, 8], steps: {} }],
])

/** The expression that a node is the first operand of, such as the call of a callee, through any wrappers. */
function userOf(node: Node): Node | undefined {
  const parent = parentOf(node)
  if (isWrapper(parent)) return userOf(parent)
  if (parent?.type === 'CallExpression') return parent.callee === node ? parent : undefined
  return parent?.type === 'MemberExpression' && parent.object === node ? parent : undefined
}

function faultOf(call: CallExpression, name: string, counts: readonly number[]): string | undefined {
  if (call.optional) return `${name} is called with ?.`
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return `${name} has a spread argument`
  return counts.includes(call.arguments.length) ? undefined : `${name} has the wrong number of arguments`
}

function chainFrom(start: Node, module: Module): Chain | string | undefined {
  const imported = importedAs(start, module)
  const form = imported && FORMS.get(imported.name)
  if (!form || parentOf(start)?.type === 'ExportSpecifier') return undefined
  const first = userOf(start)
  if (first?.type !== 'CallExpression') return `${imported.name} is used as a value, and not called`
  const fault = faultOf(first, `${imported.name}()`, form.values)
  if (fault) return fault

  const { length } = first.arguments
  const shared = { by: [1, length], returns: [0], with: [length + 1], when: [length + 2] }
  const counts = new Map(Object.entries({ ...shared, ...form.steps, exhaustive: [0, 1], otherwise: [1] }))
  const steps: Step[] = []
  for (let node = first; ; ) {
    const member = userOf(node)
    const call = member && userOf(member)
    if (member?.type !== 'MemberExpression' || call?.type !== 'CallExpression') {
      return 'it does not end in .exhaustive() or .otherwise() in the same expression'
    }
    const name = memberName(member)
    if (name === undefined) return 'the name of a step is computed'
    const allowed = counts.get(name)
    if (!allowed) return `${imported.name}() has no step .${name}()`
    if (name === 'by' && steps.length > 0) return '.by() does not come first'
    const fault = member.optional ? `.${name}() is called with ?.` : faultOf(call, `.${name}()`, allowed)
    if (fault) return fault

    node = call
    if (name !== 'returns') steps.push({ name, args: call.arguments })
    if (name === 'exhaustive' || name === 'otherwise') {
      return { node, start, from: imported.from, values: first.arguments, steps }
    }
  }
}

/** Every inline match of a file: those that can be compiled, and the rest. */
export function chainsIn(module: Module): { chains: Chain[]; skipped: Skipped[] } {
  const chains: Chain[] = []
  const skipped: Skipped[] = []
  for (const name of module.references) {
    const user = userOf(name)
    if (name.name === 'require' && user?.type === 'CallExpression' && isLibrary(user.arguments[0])) {
      skipped.push({ node: name, reason: 'require() is not followed, only import' })
    }
    const start = user?.type === 'MemberExpression' && importedAs(user, module) ? user : name
    const found = chainFrom(start, module)
    if (typeof found === 'string') skipped.push({ node: start, reason: found })
    else if (found) chains.push(found)
  }
  return { chains, skipped }
}
