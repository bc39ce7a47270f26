import type { Node } from 'oxc-parser'

// The links lie on the nodes, under symbols that no walker follows. A `Map` of all nodes slows down as a file grows.
const PARENT = Symbol('parent')
const SCOPE = Symbol('scope')

type Linked = Node & { [PARENT]?: Node; [SCOPE]?: Node | undefined }

const SCOPES = new Set([
  ...[
    'Program',
    'BlockStatement',
    'StaticBlock',
    'SwitchStatement',
    'ForStatement',
    'ForInStatement',
    'ForOfStatement',
  ],
  ...['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'ClassExpression', 'CatchClause'],
  ...['TSModuleBlock', 'TSEnumBody'],
])

/** Call it for each node, parents first. */
export function link(node: Linked, parent: Node): void {
  const isInside = SCOPES.has(parent.type) && !(parent.type === 'SwitchStatement' && node === parent.discriminant)
  node[PARENT] = parent
  node[SCOPE] = isInside ? parent : scopeOf(parent)
}

export function parentOf(node: Node): Node | undefined {
  return (node as Linked)[PARENT]
}

/** The nearest node around this one in which names can be declared. */
export function scopeOf(node: Node): Node | undefined {
  return (node as Linked)[SCOPE]
}

/** Each ancestor from the nearest, with the child that leads to the node. */
export function* ancestorsOf(node: Node): Generator<[outer: Node, child: Node]> {
  for (let child = node, outer = parentOf(child); outer; child = outer, outer = parentOf(child)) yield [outer, child]
}
