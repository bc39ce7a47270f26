import type { Node, Span } from 'oxc-parser'
import type { Module } from '../syntax/module.js'
import { isFunction, isWrapper } from '../syntax/nodes.js'
import { ancestorsOf } from '../syntax/tree.js'

const STATEMENT_LISTS = /^(Program|BlockStatement|StaticBlock|SwitchCase|TSModuleBlock)$/
const PURE = /\/\*\s*[@#]__PURE__\s*\*\/\s*$/

/** The text that a compiled chain replaces, and the form that it takes there. */
export interface Place {
  readonly span: Span
  /**
   * - `block`: statements that return, in place of a `return` statement or an arrow's body.
   * - `arrow`: an arrow that is called at once. In ES5 it is a `function`, here and below.
   * - `callback`: an arrow that is passed to a method, as a handler is. React Compiler cannot see into that call, so it
   *   memoises the same values as with the library. It would take the other forms apart.
   */
  readonly form: 'block' | 'arrow' | 'callback'
  /** What goes before it. */
  readonly lead: string
}

/** With no semicolons, a statement that starts with `(` would call the line above it. */
function startsStatement(chain: Node): boolean {
  for (const [outer, child] of ancestorsOf(chain)) {
    if (child.type === 'ExpressionStatement') return STATEMENT_LISTS.test(outer.type)
    if (outer.start !== chain.start) break
  }
  return false
}

/** The `return` statement or the arrow's body that is the chain and nothing more. */
function returnOf(chain: Node): Node | undefined {
  for (const [outer, child] of ancestorsOf(chain)) {
    if (outer.type === 'ReturnStatement') return outer
    if (!isWrapper(outer)) return outer.type === 'ArrowFunctionExpression' && outer.body === child ? child : undefined
  }
  return undefined
}

function mayBeInComponent(chain: Node, { marks }: Module): boolean {
  return [...ancestorsOf(chain)].some(([outer]) => isFunction(outer) && marks.sensitive.has(outer))
}

/** `runsFirst` says that React Compiler may yet get the output. */
export function placeOf(chain: Node, module: Module, runsFirst: boolean): Place {
  // Only a call can be marked as pure, so that a bundler may drop it.
  const pure = PURE.exec(module.code.slice(Math.max(0, chain.start - 200), chain.start))?.[0] ?? ''
  if (runsFirst && mayBeInComponent(chain, module)) return { span: chain, form: 'callback', lead: '' }
  // A block needs `let` to keep its variables to itself.
  const returned = pure || module.marks.mayBeEs5 ? undefined : returnOf(chain)
  if (returned) return { span: returned, form: 'block', lead: '' }
  if (!startsStatement(chain)) return { span: chain, form: 'arrow', lead: '' }
  return { span: { start: chain.start - pure.length, end: chain.end }, form: 'arrow', lead: `;${pure}` }
}
