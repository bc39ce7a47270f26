import type { ImportDeclaration, Node } from 'oxc-parser'
import type { Binding, Module } from './module.js'
import { memberName, nameOf, unwrap } from './nodes.js'
import { parentOf } from './tree.js'
import { bindingInTemplate } from './vue.js'

export interface Imported {
  readonly name: string
  /** What the file calls it. */
  readonly local: string
  readonly from: ImportDeclaration
}

export function isLibrary(specifier: Node | undefined): boolean {
  return specifier?.type === 'Literal' && (specifier.value === 'match2' || specifier.value === '@match2/core')
}

/** The export of the library that `name` or `namespace.name` stands for. */
export function importedAs(node: Node, module: Module): Imported | undefined {
  const bindingOf = (name: Node): Binding | undefined => module.bindingOf(name) ?? bindingInTemplate(name, module)
  const own = bindingOf(node)
  const isMember = !own && node.type === 'MemberExpression'
  const specifier = (isMember ? bindingOf(unwrap(node.object)) : own)?.node
  const declaration = specifier && parentOf(specifier)
  if (declaration?.type !== 'ImportDeclaration' || !isLibrary(declaration.source)) return undefined

  if (isMember && specifier?.type === 'ImportNamespaceSpecifier') {
    const name = memberName(node)
    return name === undefined ? undefined : { name, local: name, from: declaration }
  }
  if (isMember || specifier?.type !== 'ImportSpecifier') return undefined
  return { name: nameOf(specifier.imported) as string, local: specifier.local.name, from: declaration }
}
