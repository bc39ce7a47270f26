import type { TSESLint } from '@typescript-eslint/utils'
import { keyOf, type Node, type SourceCode, textOf, variableAt, wrappedBy } from './nodes.js'

/**
 * What of match2's an expression is. In `(await import('match2')).match(x).with(…).exhaustive`, the parts are in turn
 * a promise, a module, a function that gives a chain, a chain, such a function again, a chain, and a closing step.
 */
export type Origin = 'promise' | 'module' | 'opener' | 'chain' | 'closer'

const MODULES = new Set<unknown>(['match2', '@match2/core'])
const STARTS = new Set<unknown>(['match', 'matcher', 'match2', 'matcher2', 'matchN', 'matcherN'])
const STEPS = new Set<unknown>(['by', 'returns', 'with', 'when', 'either', 'different', 'cases'])
const CLOSERS = new Set<unknown>(['exhaustive', 'otherwise'])

/** Gives a function that traces an expression back to an import, by the file's syntax and scopes alone. */
export function originsIn(source: SourceCode): (node: Node) => Origin | undefined {
  const variables = new Map<TSESLint.Scope.Variable, Origin | undefined>()

  function ofExpression(node: Node): Origin | undefined {
    switch (node.type) {
      case 'Identifier':
        return ofVariable(variableAt(source, node, node.name))
      case 'MemberExpression':
        return ofMember(ofExpression(node.object), keyOf(node))
      case 'CallExpression':
        if (node.callee.type === 'Identifier' && node.callee.name === 'require') return ofModule(node.arguments[0])
        return ofExpression(node.callee) === 'opener' ? 'chain' : undefined
      case 'ImportExpression':
        return ofModule(node.source) && 'promise'
      case 'AwaitExpression':
        return ofExpression(node.argument) === 'promise' ? 'module' : undefined
      case 'ConditionalExpression':
        return common([node.consequent, node.alternate].map(ofExpression))
      default: {
        const inner = wrappedBy(node)
        return inner && ofExpression(inner)
      }
    }
  }

  function ofVariable(variable: TSESLint.Scope.Variable | undefined): Origin | undefined {
    if (!variable) return undefined
    if (variables.has(variable)) return variables.get(variable)
    const writes = variable.references.filter((each) => each.isWrite()).map(({ identifier }) => identifier)
    const declared = variable.defs.filter(({ type }) => type !== 'Variable' && type !== 'Type').map(({ name }) => name)
    // `let m = match(x); m = m.with(…)`: while a later write is traced, the variable is what the earlier ones made it.
    const origins: (Origin | undefined)[] = []
    for (const target of [...declared, ...writes]) {
      variables.set(variable, common(origins))
      origins.push(ofTarget(target as Node))
    }
    variables.set(variable, common(origins))
    return common(origins)
  }

  /** What is bound to a name or a pattern. */
  function ofTarget(target: Node): Origin | undefined {
    const { parent } = target
    switch (parent?.type) {
      case 'VariableDeclarator':
        return parent.init ? ofExpression(parent.init) : undefined
      case 'AssignmentExpression':
        return ofExpression(parent.right)
      case 'Property':
        return ofMember(ofTarget(parent.parent), keyOf(parent))
      case 'ImportSpecifier':
        return ofMember(ofModule((parent.parent as { source: Node }).source), keyOf(parent))
      case 'ImportNamespaceSpecifier':
        return ofModule(parent.parent.source)
      case 'TSImportEqualsDeclaration':
        return parent.moduleReference.type === 'TSExternalModuleReference'
          ? ofModule(parent.moduleReference.expression)
          : undefined
      default:
        return undefined
    }
  }

  return ofExpression
}

function ofModule(specifier: Node | undefined): Origin | undefined {
  return MODULES.has(textOf(specifier)) ? 'module' : undefined
}

function ofMember(owner: Origin | undefined, key: string | undefined): Origin | undefined {
  if (owner === 'module') return STARTS.has(key) ? 'opener' : undefined
  if (owner !== 'chain') return undefined
  return STEPS.has(key) ? 'opener' : CLOSERS.has(key) ? 'closer' : undefined
}

function common(origins: readonly (Origin | undefined)[]): Origin | undefined {
  return origins.every((origin) => origin === origins[0]) ? origins[0] : undefined
}
