import type { Node } from 'oxc-parser'
import { directiveOf, isFunction, memberName, unwrap } from './nodes.js'
import { ancestorsOf } from './tree.js'

const HOOK = /^use([A-Z0-9]|$)/
const RUNE = /^\$[a-z]+$/

/** React knows a hook, and Svelte a rune, by its name alone: `useState()`, `React.use()`, `$derived.by()`. */
function isHookOrRune(node: Node): boolean {
  if (node.type !== 'CallExpression') return false
  const callee = unwrap(node.callee)
  if (callee.type === 'Identifier') return HOOK.test(callee.name) || RUNE.test(callee.name)
  if (callee.type !== 'MemberExpression') return false
  return HOOK.test(memberName(callee) ?? '') || (callee.object.type === 'Identifier' && RUNE.test(callee.object.name))
}

/** The code whose meaning depends on the function that it stands in, for the language or for another compiler. */
export class Marks {
  /** The nodes that hold JSX, a hook call, a rune, a directive or `eval`, at any depth. */
  readonly sensitive: Set<Node> = new Set()
  /** The nodes that hold `await`, `yield`, a hook call or a rune, outside any function of their own. */
  readonly tied: Set<Node> = new Set()

  /** The node must be linked. */
  note(node: Node): void {
    const isCall = isHookOrRune(node)
    const isEval = node.type === 'Identifier' && node.name === 'eval'
    if (isCall || isEval || node.type === 'JSXElement' || node.type === 'JSXFragment' || directiveOf(node)) {
      mark(this.sensitive, node, () => false)
    }
    if (isCall || node.type === 'AwaitExpression' || node.type === 'YieldExpression') mark(this.tied, node, isFunction)
  }
}

function mark(marked: Set<Node>, node: Node, isBorder: (outer: Node) => boolean): void {
  marked.add(node)
  for (const [outer] of ancestorsOf(node)) {
    if (marked.has(outer) || isBorder(outer)) return
    marked.add(outer)
  }
}
