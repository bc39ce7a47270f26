import type { Node } from 'oxc-parser'
import type { Binding, Module } from './module.js'
import { parentOf } from './tree.js'

/** What tsc, Babel and SWC put around the `require` of `import * as M`. */
const INTEROP = /(^|\.)(__importStar|_interopRequireWildcard|_interop_require_wildcard(\._)?)$/

function specifierIn(call: Node | null, module: Module): Node | undefined {
  if (call?.type !== 'CallExpression' || !call.arguments[0]) return undefined
  const callee = module.textOf(call.callee)
  if (INTEROP.test(callee)) return specifierIn(call.arguments[0], module)
  return callee === 'require' && !module.bindingOf(call.callee) ? call.arguments[0] : undefined
}

function isOnlyReadFrom(binding: Binding, name: string, module: Module): boolean {
  const uses = module.references.filter((use) => use.name === name && module.bindingOf(use) === binding)
  const isRead = (use: Node): boolean => {
    const member = parentOf(use)
    return member?.type === 'MemberExpression' && member.object === use && !member.computed
  }
  return binding.isTraceable && binding.writes.length === 0 && uses.length > 0 && uses.every(isRead)
}

const known = new WeakMap<Binding, Node | undefined>()

/** The `'x'` of a top-level `const M = require('x')`, if `M` is only used as in `M.name`. Compilers write an import so. */
export function requiredBy(binding: Binding, module: Module): Node | undefined {
  const { node, target, scope } = binding
  if (node.type !== 'VariableDeclarator' || node.id !== target || target.type !== 'Identifier') return undefined
  if (scope !== module.program || parentOf(parentOf(node) as Node) !== scope) return undefined
  if (!known.has(binding)) {
    const specifier = specifierIn(node.init, module)
    known.set(binding, specifier && isOnlyReadFrom(binding, target.name, module) ? specifier : undefined)
  }
  return known.get(binding)
}
