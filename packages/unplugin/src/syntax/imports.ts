import type { Node, StringLiteral } from 'oxc-parser'
import type { Binding, Module } from './module.js'
import { memberName, nameOf, unwrap } from './nodes.js'
import { requiredBy } from './required.js'
import { ancestorsOf, parentOf } from './tree.js'
import { bindingInTemplate } from './vue.js'

/** Where a file gets the library. */
export interface Origin {
  /** An `import`, or a declaration with `require`. */
  readonly statement: Node
  readonly source: string
}

export interface Imported {
  readonly name: string
  readonly from: Origin
}

export function isLibrary(specifier: Node | undefined): specifier is StringLiteral {
  return specifier?.type === 'Literal' && (specifier.value === 'match2' || specifier.value === '@match2/core')
}

/** The export of the library that `name` or `namespace.name` stands for. */
export function importedAs(node: Node, module: Module): Imported | undefined {
  const bindingOf = (name: Node): Binding | undefined => module.bindingOf(name) ?? bindingInTemplate(name, module)
  const own = bindingOf(node)
  const isMember = !own && node.type === 'MemberExpression'
  const binding = isMember ? bindingOf(unwrap(node.object)) : own
  const statement = binding && parentOf(binding.node)
  if (!statement) return undefined
  const source = statement.type === 'ImportDeclaration' ? statement.source : requiredBy(binding, module)
  if (!isLibrary(source)) return undefined

  const from = { statement, source: source.value }
  const specifier = binding.node
  if (specifier.type === 'ImportSpecifier') {
    return isMember ? undefined : { name: nameOf(specifier.imported) as string, from }
  }
  const name = isMember && specifier.type !== 'ImportDefaultSpecifier' ? memberName(node) : undefined
  return name === undefined ? undefined : { name, from }
}

/** Whether this call of `require` gives the library to a name that `importedAs` follows. */
export function isFollowed(call: Node, module: Module): boolean {
  const declarator = [...ancestorsOf(call)].find(([outer]) => outer.type === 'VariableDeclarator')?.[0]
  const binding = declarator?.type === 'VariableDeclarator' ? module.bindingOf(declarator.id) : undefined
  return binding !== undefined && isLibrary(requiredBy(binding, module))
}
