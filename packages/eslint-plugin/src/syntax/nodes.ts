import type { TSESLint, TSESTree } from '@typescript-eslint/utils'

export type Node = TSESTree.Node
export type SourceCode = Readonly<TSESLint.SourceCode>

/** The expression in a node that changes only its type or its grouping: `x` in `x!`, `x as T` and `x<T>`. */
export function wrappedBy(node: Node): Node | undefined {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return node.expression
    default:
      return undefined
  }
}

/** The text of a string that has no substitution. */
export function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

/** `key` in `x.key`, `x['key']`, `{ key: x }` and `import { key as x }`. */
export function keyOf(
  node: TSESTree.MemberExpression | TSESTree.Property | TSESTree.ImportSpecifier,
): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.type === 'Property' ? node.key : node.imported
  return key.type === 'Identifier' && !('computed' in node && node.computed) ? key.name : textOf(key)
}

/** The variable that a name stands for at a node, if the file declares it. */
export function variableAt(source: SourceCode, node: Node, name: string): TSESLint.Scope.Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name)
    if (variable?.defs.length) return variable
  }
  return undefined
}

/** The statements at the top level of a file. A Svelte file has them inside its `<script>` elements. */
export function statementsOf({ ast }: SourceCode): TSESTree.ProgramStatement[] {
  return ast.body.flatMap((node) => {
    if (!node.type.startsWith('Svelte')) return [node]
    return (node.type as string) === 'SvelteScriptElement' ? (node as unknown as TSESTree.Program).body : []
  })
}
