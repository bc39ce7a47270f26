import type { Node, TSEnumDeclaration } from 'oxc-parser'
import { importedAs } from './imports.js'
import type { Module } from './module.js'
import { isFunction, memberName, nameOf, unwrap } from './nodes.js'

/** A primitive that is known at build time. */
export interface Constant {
  readonly value: unknown
  /** As the user wrote it. */
  readonly text: string
  /** The name that holds it, if it is no literal. */
  readonly holder?: Node
}

function literalOf(node: Node): { value: unknown } | undefined {
  if (node.type === 'Literal') return 'regex' in node ? undefined : { value: node.value }
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return { value: node.quasis[0]?.value.cooked }
  if (node.type !== 'UnaryExpression' || node.operator !== '-' || node.argument.type !== 'Literal') return undefined
  const { value } = node.argument
  return typeof value === 'number' || typeof value === 'bigint' ? { value: -value } : undefined
}

function enumMember({ body }: TSEnumDeclaration, name: string | undefined): { value: unknown } | undefined {
  let known: { value: unknown } | undefined = { value: -1 }
  for (const { id, initializer } of body.members) {
    const next: { value: number } | undefined =
      typeof known?.value === 'number' ? { value: known.value + 1 } : undefined
    known = initializer ? literalOf(unwrap(initializer)) : next
    if (nameOf(id) === name) return known
  }
  return undefined
}

/** The declaration of a name that keeps its value, or the expression that gives the value. */
function definitionOf(name: Node, module: Module): Node | undefined {
  const binding = module.bindingOf(name)
  if (!binding?.fixed) return undefined
  const { node, target } = binding
  if (!('id' in node) || node.id !== target) return undefined
  return node.type === 'VariableDeclarator' ? (node.init ? unwrap(node.init) : undefined) : node
}

/** A literal, a constant that holds one, or a member of an enum of this file. */
export function constantOf(given: Node, module: Module): Constant | undefined {
  const node = unwrap(given)
  const holder = node.type === 'MemberExpression' ? node.object : node
  const definition = definitionOf(holder, module)
  let known = literalOf(node)
  if (node.type === 'Identifier' && node.name === 'undefined' && !module.bindingOf(node)) known = { value: undefined }
  if (known) return { ...known, text: module.textOf(node) }

  if (node.type !== 'MemberExpression') known = definition && literalOf(definition)
  else if (definition?.type === 'TSEnumDeclaration') known = enumMember(definition, memberName(node))
  return known && { ...known, text: module.textOf(node), holder }
}

/** The members of a list that is written in place, with no hole and no spread. */
export function elementsOf(given: Node): Node[] | undefined {
  const node = unwrap(given)
  const isPlain = node.type === 'ArrayExpression' && node.elements.every((one) => one && one.type !== 'SpreadElement')
  return isPlain ? (node.elements as Node[]) : undefined
}

/** A constant as a list of one, or a list of constants. */
export function constantsOf(node: Node, module: Module): Constant[] | undefined {
  const constants = (elementsOf(node) ?? [node]).map((element) => constantOf(element, module))
  return constants.every((constant) => constant !== undefined) ? constants : undefined
}

export function isWildcard(node: Node, module: Module): boolean {
  return importedAs(unwrap(node), module)?.name === '_'
}

/** A function written in place, or a name that is sure to hold one. */
export function isKnownFunction(given: Node, module: Module): boolean {
  const node = unwrap(given)
  return isFunction(definitionOf(node, module) ?? node)
}
