import type { Node, ObjectProperty } from 'oxc-parser'
import { walk } from 'oxc-walker'
import { nameOf, unwrap } from '../syntax/nodes.js'

function usesSuper(method: Node): boolean {
  let found = false
  walk(method, {
    enter(node) {
      found ||= node.type === 'Super'
    },
  })
  return found
}

function isPlain(property: Node): property is ObjectProperty {
  if (property.type !== 'Property' || property.kind !== 'init') return false
  if (property.method) return !usesSuper(property.value)
  return property.computed || property.shorthand || nameOf(property.key) !== '__proto__'
}

/**
 * The properties of an object literal that need not be built: it has no spread, no accessor, no `__proto__: value`,
 * and no method that uses `super`.
 */
export function propertiesOf(given: Node): ObjectProperty[] | undefined {
  const node = unwrap(given)
  return node.type === 'ObjectExpression' && node.properties.every(isPlain) ? node.properties : undefined
}
