import type { CallExpression, Node } from 'oxc-parser'
import { type Imported, importedAs, isFollowed, isLibrary, type Origin } from './imports.js'
import type { Module } from './module.js'
import { directiveOf, isFunction, isWrapper, memberName } from './nodes.js'
import { withSignatures } from './refresh.js'
import { ancestorsOf, parentOf } from './tree.js'

export interface Step {
  readonly name: string
  readonly args: readonly Node[]
}

/** An inline match, from its values to its closing step. */
export interface Chain {
  readonly node: Node
  /** `match`, `match2` or `matchN`, as the file spells it. */
  readonly start: Node
  readonly from: Origin
  readonly values: readonly Node[]
  /** How many tags a case names: one for each value, or for each key of one. */
  readonly tagCount: number
  /** Without `.returns`, which does nothing at run time. */
  readonly steps: readonly Step[]
}

export interface Skipped {
  readonly node: Pick<Node, 'start'>
  readonly reason: string
}

export const USED_AS_VALUE = 'is used as a value, and not called'

/** A directive that sends its function elsewhere: `'worklet'`, `'use worker'`, `'main thread'`, `'use gpu'`, `'kernel'`. */
const MOVING_DIRECTIVE = /\b(worklet|worker|thread|gpu|kernel)\b/i

const TWO_TO_EIGHT = [2, 3, 4, 5, 6, 7, 8]

/** How many values each form takes, and how many arguments each step that only some forms have. */
const FORMS = new Map<string, { values: number[]; steps: Record<string, number[]> }>([
  ['match', { values: [1], steps: { cases: [1] } }],
  ['match2', { values: [2], steps: { cases: [1], either: [3, 4], different: [1] } }],
  ['matchN', { values: TWO_TO_EIGHT, steps: {} }],
])

/** How many arguments each step of a match may have. With several keys of one value, it loses its `own` steps. */
function argumentCounts(values: number, tags: number, own: Record<string, number[]>): Map<string, number[]> {
  const by = [1, ...(values === 1 ? TWO_TO_EIGHT : [values])]
  const shared = { by, returns: [0], with: [tags + 1], when: [tags + 2], exhaustive: [0, 1], otherwise: [1] }
  return new Map(Object.entries(tags > values ? shared : { ...shared, ...own }))
}

/** `(0, M.match)`, which is how compilers call an import in CommonJS. A step needs its `this`, so it does not count. */
function dropsThis(outer: Node | undefined, node: Node): boolean {
  if (outer?.type !== 'SequenceExpression' || node.type !== 'MemberExpression') return false
  const [first, second, third] = outer.expressions
  return first?.type === 'Literal' && second === node && !third && node.object.type === 'Identifier'
}

/** The expression that a node is the first operand of, such as the call of a callee, through any wrappers. */
function userOf(node: Node): Node | undefined {
  const parent = parentOf(node)
  if (isWrapper(parent) || dropsThis(parent, node)) return userOf(parent as Node)
  if (parent?.type === 'CallExpression') return parent.callee === node ? parent : undefined
  return parent?.type === 'MemberExpression' && parent.object === node ? parent : undefined
}

function faultOf(call: CallExpression, name: string, counts: readonly number[]): string | undefined {
  if (call.optional) return `${name} is called with ?.`
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return `${name} has a spread argument`
  return counts.includes(call.arguments.length) ? undefined : `${name} has the wrong number of arguments`
}

/** A tool may turn a function with a directive such as `'worklet'` into text, where our support functions are missing. */
function movingDirectiveAround(node: Node): string | undefined {
  for (const [outer] of ancestorsOf(node)) {
    if (!isFunction(outer) || outer.body?.type !== 'BlockStatement') continue
    for (const statement of outer.body.body) {
      const directive = directiveOf(statement)
      if (directive === undefined) break
      if (MOVING_DIRECTIVE.test(directive)) return directive
    }
  }
  return undefined
}

function chainFrom(start: Node, imported: Imported, module: Module): Chain | string | undefined {
  const form = FORMS.get(imported.name)
  if (!form || parentOf(start)?.type === 'ExportSpecifier') return undefined
  const first = userOf(start)
  if (first?.type !== 'CallExpression') return `${imported.name} ${USED_AS_VALUE}`
  const fault = faultOf(first, `${imported.name}()`, form.values)
  if (fault) return fault

  const { length } = first.arguments
  let tagCount = length
  const steps: Step[] = []
  for (let node = first; ; ) {
    const member = userOf(withSignatures(node, module))
    const call = member && userOf(member)
    if (member?.type !== 'MemberExpression' || call?.type !== 'CallExpression') {
      return 'it does not end in .exhaustive() or .otherwise() in the same expression'
    }
    const name = memberName(member)
    if (name === undefined) return 'the name of a step is computed'
    const allowed = argumentCounts(length, tagCount, form.steps).get(name)
    if (!allowed && name === 'cases' && tagCount > length) return 'several keys have no step .cases()'
    if (!allowed) return `${imported.name}() has no step .${name}()`
    if (name === 'by' && steps.length > 0) return '.by() does not come first'
    const fault = member.optional ? `.${name}() is called with ?.` : faultOf(call, `.${name}()`, allowed)
    if (fault) return fault

    node = call
    if (name === 'by') tagCount = Math.max(length, call.arguments.length)
    if (name !== 'returns') steps.push({ name, args: call.arguments })
    if (name === 'exhaustive' || name === 'otherwise') {
      const directive = movingDirectiveAround(node)
      if (directive !== undefined)
        return `it is in a function with the directive '${directive}', which a tool may run elsewhere`
      return { node, start, from: imported.from, values: first.arguments, tagCount, steps }
    }
  }
}

/** The widest expression around a name that stands for an export of the library: `match`, `M.match` or `unref(match)`. */
function startAround(name: Node, module: Module): { start: Node; imported: Imported } | undefined {
  const parent = parentOf(name)
  const isArgument = parent?.type === 'CallExpression' && parent.arguments[0] === name
  const user = isArgument ? parent : userOf(name)
  const next = user && userOf(user)
  const candidates = [
    next?.type === 'MemberExpression' && next,
    (isArgument || user?.type === 'MemberExpression') && user,
    name,
  ]
  for (const start of candidates) {
    const imported = start && importedAs(start, module)
    if (imported) return { start, imported }
  }
  return undefined
}

/** Every inline match of a file: those that can be compiled, and the rest. */
export function chainsIn(module: Module): { chains: Chain[]; skipped: Skipped[] } {
  const chains: Chain[] = []
  const skipped: Skipped[] = []
  for (const name of module.references) {
    const user = userOf(name)
    if (
      name.name === 'require' &&
      user?.type === 'CallExpression' &&
      isLibrary(user.arguments[0]) &&
      !isFollowed(user, module)
    ) {
      skipped.push({ node: name, reason: 'require() is not followed, only import' })
    }
    const { start, imported } = startAround(name, module) ?? {}
    if (!start || !imported) continue
    const found = chainFrom(start, imported, module)
    if (typeof found === 'string') skipped.push({ node: start, reason: found })
    else if (found) chains.push(found)
  }
  return { chains, skipped }
}
