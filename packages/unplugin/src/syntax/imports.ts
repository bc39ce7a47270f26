import type { Node } from 'oxc-parser'
import type { Module } from './module.js'
import { memberName, nameOf, unwrap } from './nodes.js'
import { parentOf } from './tree.js'

export interface Imported {
  readonly name: string
  readonly from: string
}

export function isLibrary(specifier: Node | undefined): boolean {
  return specifier?.type === 'Literal' && (specifier.value === 'match2' || specifier.value === '@match2/core')
}

/** The export of the library that `name` or `namespace.name` stands for. */
export function importedAs(node: Node, module: Module): Imported | undefined {
  const isMember = node.type === 'MemberExpression'
  const specifier = module.bindingOf(isMember ? unwrap(node.object) : node)?.node
  const declaration = specifier && parentOf(specifier)
  if (declaration?.type !== 'ImportDeclaration' || !isLibrary(declaration.source)) return undefined

  let name: string | undefined
  if (isMember && specifier?.type === 'ImportNamespaceSpecifier') name = memberName(node)
  if (!isMember && specifier?.type === 'ImportSpecifier') name = nameOf(specifier.imported)
  return name === undefined ? undefined : { name, from: declaration.source.value }
}
