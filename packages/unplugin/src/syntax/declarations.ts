import type { Node } from 'oxc-parser'
import { isFunction, targetsOf } from './nodes.js'
import { parentOf, scopeOf } from './tree.js'

/** One declaration of a name. */
export interface Declaration {
  readonly target: Node
  /** What declares it: a declarator, an import specifier, a function, an enum, and so on. */
  readonly node: Node
  /** The node in which the name is visible. */
  readonly scope: Node
  /** From this position on it holds its value. 0 is for what has one before any statement of its scope runs. */
  readonly ready: number
}

/** The function's body, or the like, that a `var` belongs to. */
function varScopeOf(node: Node): Node {
  const scope = scopeOf(node) as Node
  const isBody = scope.type === 'BlockStatement' && isFunction(parentOf(scope) as Node)
  return isBody || /^(Program|StaticBlock|TSModuleBlock)$/.test(scope.type) ? scope : varScopeOf(scope)
}

function declare(node: Node, patterns: (Node | null)[], ready: number, scope = scopeOf(node) as Node): Declaration[] {
  // A jump to a later `case` skips the declarations above it.
  const isSure = ready === 0 || scope.type !== 'SwitchStatement'
  return patterns.flatMap(targetsOf).map((target) => ({ target, node, scope, ready: isSure ? ready : Infinity }))
}

/** The names that a node itself declares. It must be linked. */
export function declarationsIn(node: Node): Declaration[] {
  switch (node.type) {
    case 'VariableDeclarator': {
      const list = parentOf(node)
      if (list?.type !== 'VariableDeclaration' || list.declare) return []
      const scope = list.kind === 'var' ? varScopeOf(node) : (scopeOf(node) as Node)
      const isLoop = scope.type === 'ForInStatement' || scope.type === 'ForOfStatement'
      return declare(node, [node.id], isLoop ? scope.body.start : node.end, scope)
    }
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression': {
      const name = declare(node, [node.id], 0, node.type === 'FunctionDeclaration' ? scopeOf(node) : node)
      return [...name, ...declare(node, node.params, node.body?.start ?? 0, node)]
    }
    case 'CatchClause':
      return declare(node, [node.param], node.body.start, node)
    case 'ClassExpression':
      return declare(node, [node.id], Infinity, node)
    case 'TSEnumMember':
      return declare(node, [node.id], Infinity)
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return node.declare ? [] : declare(node, [node.id], node.end)
    case 'TSModuleDeclaration':
    case 'TSImportEqualsDeclaration': {
      let id: Node = node.id
      const inner: Node[] = []
      for (; id.type === 'TSQualifiedName'; id = id.left) inner.push(id.right)
      // In `namespace A.B {}`, the body sees `B`.
      const body = 'body' in node ? node.body : undefined
      return [...declare(node, [id], Infinity), ...(body ? declare(node, inner, Infinity, body) : [])]
    }
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return declare(node, [node.local], Infinity)
    default:
      return []
  }
}

/** What a node itself writes to. */
export function writesIn(node: Node): Node[] {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return targetsOf(node.left)
    case 'UpdateExpression':
      return targetsOf(node.argument)
    case 'UnaryExpression':
      return node.operator === 'delete' ? targetsOf(node.argument) : []
    default:
      return []
  }
}
