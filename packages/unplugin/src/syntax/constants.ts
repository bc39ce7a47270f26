import type { MemberExpression, Node } from 'oxc-parser'
import { enumOf } from './enums.js'
import { importedAs } from './imports.js'
import type { Module } from './module.js'
import { isFunction, literalOf, memberName, unwrap } from './nodes.js'

/** A primitive that is known at build time. */
export interface Constant {
  readonly value: unknown
  /** An expression that gives it. */
  readonly text: string
  /** If it is no literal: the name that holds it, and the user's text that reads it. */
  readonly holder?: { readonly name: Node; readonly read: string }
}

/** The declaration of a name that keeps its value, or the expression that gives the value. */
function definitionOf(name: Node, module: Module): Node | undefined {
  const binding = module.bindingOf(name)
  if (!binding?.fixed) return undefined
  const { node, target } = binding
  if (!('id' in node) || node.id !== target) return undefined
  return node.type === 'VariableDeclarator' ? (node.init ? unwrap(node.init) : undefined) : node
}

/** The engine compares a literal faster than a property of an object. */
function memberOf(node: MemberExpression, module: Module): Constant | undefined {
  const binding = module.bindingOf(node.object)
  const known = binding && enumOf(binding)?.get(memberName(node))
  if (!known) return undefined
  const { value } = known
  const read = module.textOf(node)
  const text = typeof value === 'string' || Number.isFinite(value) ? JSON.stringify(value) : read
  return { value, text, holder: { name: node.object, read } }
}

/** The value of the library's `untagged`. */
export const UNTAGGED: symbol = Symbol('untagged')

/** A literal, a constant that holds one, a member of an enum of this file, or `untagged`. */
export function constantOf(given: Node, module: Module): Constant | undefined {
  const node = unwrap(given)
  const text = module.textOf(node)
  if (importedAs(node, module)?.name === 'untagged') return { value: UNTAGGED, text }
  if (node.type === 'MemberExpression') return memberOf(node, module)
  if (node.type === 'Identifier' && node.name === 'undefined' && !module.bindingOf(node))
    return { value: undefined, text }

  const definition = definitionOf(node, module)
  const known = literalOf(definition ?? node)
  return known && { ...known, text, ...(definition && { holder: { name: node, read: text } }) }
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
