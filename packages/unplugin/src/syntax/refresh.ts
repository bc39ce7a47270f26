import type { Node } from 'oxc-parser'
import type { Module } from './module.js'
import { parentOf } from './tree.js'

/**
 * If a handler calls a hook, React's Fast Refresh wraps each step from there on, as in `_s(step, 'signature')`. That only
 * notes the hooks of a component, and gives back the step. This gives the outermost such call, or the step itself.
 */
export function withSignatures(step: Node, module: Module): Node {
  const call = parentOf(step)
  if (call?.type !== 'CallExpression' || call.arguments[0] !== step) return step
  const declarator = module.bindingOf(call.callee)?.node
  const isSignature =
    declarator?.type === 'VariableDeclarator' && declarator.init && module.textOf(declarator.init) === '$RefreshSig$()'
  return isSignature ? withSignatures(call, module) : step
}
