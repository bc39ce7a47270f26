import type { Node } from 'oxc-parser'
import { targetsOf } from './nodes.js'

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

type ParentOf = (node: Node) => Node | undefined

const BLOCKS = /^(Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchStatement|For(In|Of)?Statement)$/

function holdsVars(node: Node, parentOf: ParentOf): boolean {
  return node.type === 'BlockStatement'
    ? /Function/.test(parentOf(node)?.type ?? '')
    : /^(Program|StaticBlock|TSModuleBlock)$/.test(node.type)
}

/** The names that a node itself declares. Its ancestors must be known. */
export function declarationsIn(node: Node, parentOf: ParentOf): Declaration[] {
  const around = (isScope = (outer: Node) => BLOCKS.test(outer.type)): Node => {
    let outer = parentOf(node) as Node
    while (!isScope(outer)) outer = parentOf(outer) as Node
    return outer
  }
  const declare = (patterns: (Node | null)[], scope: Node, ready: number): Declaration[] =>
    // A jump to a later `case` skips the declarations above it.
    patterns
      .flatMap(targetsOf)
      .map((target) => ({ target, node, scope, ready: ready && scope.type === 'SwitchStatement' ? Infinity : ready }))

  switch (node.type) {
    case 'VariableDeclarator': {
      const list = parentOf(node)
      if (list?.type !== 'VariableDeclaration' || list.declare) return []
      const scope = list.kind === 'var' ? around((outer) => holdsVars(outer, parentOf)) : around()
      const isLoop = scope.type === 'ForInStatement' || scope.type === 'ForOfStatement'
      return declare([node.id], scope, isLoop ? scope.body.start : node.end)
    }
    case 'FunctionDeclaration':
      return [...declare([node.id], around(), 0), ...declare(node.params, node, node.body?.start ?? 0)]
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [...declare([node.id], node, 0), ...declare(node.params, node, node.body?.start ?? 0)]
    case 'CatchClause':
      return declare([node.param], node, node.body.start)
    case 'ClassExpression':
      return declare([node.id], node, Infinity)
    case 'TSEnumMember':
      return declare([node.id], parentOf(node) as Node, Infinity)
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return node.declare ? [] : declare([node.id], around(), node.end)
    case 'TSModuleDeclaration':
    case 'TSImportEqualsDeclaration': {
      let id: Node = node.id
      while (id.type === 'TSQualifiedName') id = id.left
      return declare([id], around(), Infinity)
    }
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return declare([node.local], around(), Infinity)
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
