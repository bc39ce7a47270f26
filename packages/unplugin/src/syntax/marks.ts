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

/** `this`, `arguments`, `super`, `new.target`, or an `eval` that may name one. */
function isOwnToFunction(node: Node): boolean {
  if (node.type === 'Identifier') return node.name === 'arguments' || node.name === 'eval'
  return node.type === 'ThisExpression' || node.type === 'Super' || node.type === 'MetaProperty'
}

function isNewerThanEs5(node: Node): boolean {
  if (node.type === 'VariableDeclaration') return node.kind !== 'var'
  return node.type === 'ArrowFunctionExpression' || node.type === 'ClassBody' || node.type === 'JSXOpeningElement'
}

/** The code whose meaning depends on the function that it stands in, for the language or for another compiler. */
export class Marks {
  /** The nodes that hold JSX, a hook call, a rune, a directive or `eval`, at any depth. */
  readonly sensitive: Set<Node> = new Set()
  /** The nodes that hold `await`, `yield`, a hook call or a rune, outside any function of their own. */
  readonly tied: Set<Node> = new Set()
  /** If `mayBeEs5`: the nodes that hold `this`, `arguments` or the like, outside any function of their own. */
  readonly bound: Set<Node> = new Set()
  /** The file has no arrow, `let`, `const`, class or JSX. It may have been lowered already, so it must get none. */
  mayBeEs5 = true

  /** The node must be linked. */
  note(node: Node): void {
    const isCall = isHookOrRune(node)
    const isEval = node.type === 'Identifier' && node.name === 'eval'
    if (isCall || isEval || node.type === 'JSXElement' || node.type === 'JSXFragment' || directiveOf(node)) {
      mark(this.sensitive, node, () => false)
    }
    if (isCall || node.type === 'AwaitExpression' || node.type === 'YieldExpression') mark(this.tied, node, isFunction)
    this.mayBeEs5 &&= !isNewerThanEs5(node)
    if (this.mayBeEs5 && isOwnToFunction(node)) mark(this.bound, node, isFunction)
  }
}

function mark(marked: Set<Node>, node: Node, isBorder: (outer: Node) => boolean): void {
  marked.add(node)
  for (const [outer] of ancestorsOf(node)) {
    if (marked.has(outer) || isBorder(outer)) return
    marked.add(outer)
  }
}
