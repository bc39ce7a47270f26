import type { TSESTree } from '@typescript-eslint/utils'
import type { Node, SourceCode } from './nodes.js'

type AnyFunction = TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration

/** Every use of a named function. There are none if it has no name, or if other files may use it. */
export function usesOfFunctionAround(source: SourceCode, returned: Node): Node[] {
  const owner = functionAround(returned)
  const declaration = owner?.type === 'FunctionDeclaration' ? owner : owner?.parent
  if (declaration?.type !== 'FunctionDeclaration' && declaration?.type !== 'VariableDeclarator') return []
  const statement = declaration.type === 'VariableDeclarator' ? declaration.parent : declaration
  if (statement.parent.type.startsWith('Export')) return []
  return source
    .getDeclaredVariables(declaration)
    .filter(({ identifiers }) => identifiers.some((each) => each === declaration.id))
    .flatMap(({ references }) => references.filter((each) => each.isRead()).map(({ identifier }) => identifier as Node))
}

function functionAround({ parent }: Node): AnyFunction | undefined {
  if (!parent) return undefined
  return /^(ArrowFunctionExpression|Function(Expression|Declaration))$/.test(parent.type)
    ? (parent as AnyFunction)
    : functionAround(parent)
}
