import type { ArrowFunctionExpression, Function as FunctionNode, MemberExpression, Node, Span } from 'oxc-parser'

export type AnyFunction = ArrowFunctionExpression | FunctionNode

export type Identifier = Extract<Node, { type: 'Identifier' }>

const WRAPPERS = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
])

/** Parentheses and type syntax, which do nothing at run time. */
export function isWrapper(node: Node | undefined): node is Node & { expression: Node } {
  return node !== undefined && WRAPPERS.has(node.type)
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node
}

export function isFunction(node: Node): node is AnyFunction {
  return (
    node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration'
  )
}

export function isWithin(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end
}

/** The text of a statement such as `'use strict'`. */
export function directiveOf(node: Node): string | undefined {
  return 'directive' in node && typeof node.directive === 'string' ? node.directive : undefined
}

export interface Literal {
  readonly value: unknown
}

export function literalOf(node: Node): Literal | undefined {
  if (node.type === 'Literal') return 'regex' in node ? undefined : { value: node.value }
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return { value: node.quasis[0]?.value.cooked }
  if (node.type !== 'UnaryExpression' || node.operator !== '-' || node.argument.type !== 'Literal') return undefined
  const { value } = node.argument
  return typeof value === 'number' || typeof value === 'bigint' ? { value: -value } : undefined
}

/** The name in `a.name`, `{ name: 1 }` or `import { name }`, quoted or not. */
export function nameOf(key: Node, computed = false): string | undefined {
  if (key.type === 'Identifier' && !computed) return key.name
  return key.type === 'Literal' && typeof key.value === 'string' ? key.value : undefined
}

export function memberName(member: MemberExpression): string | undefined {
  return nameOf(member.property, member.computed)
}

/** What a pattern declares or an assignment writes to: names, and members such as `a.b`. */
export function targetsOf(pattern: Node | null): Node[] {
  const node = pattern && unwrap(pattern)
  switch (node?.type) {
    case undefined:
      return []
    case 'ArrayPattern':
      return node.elements.flatMap(targetsOf)
    case 'ObjectPattern':
      return node.properties.flatMap(targetsOf)
    case 'Property':
      return targetsOf(node.value)
    case 'AssignmentPattern':
      return targetsOf(node.left)
    case 'RestElement':
      return targetsOf(node.argument)
    case 'TSParameterProperty':
      return targetsOf(node.parameter)
    default:
      return node ? [node] : []
  }
}
