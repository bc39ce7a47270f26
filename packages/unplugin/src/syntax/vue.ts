import type { Node } from 'oxc-parser'
import type { Binding, Module } from './module.js'
import { isFunction, memberName, nameOf } from './nodes.js'
import { parentOf } from './tree.js'

function isUnref(callee: Node, module: Module): boolean {
  const specifier = module.bindingOf(callee)?.node
  if (specifier?.type !== 'ImportSpecifier' || nameOf(specifier.imported) !== 'unref') return false
  const declaration = parentOf(specifier)
  return declaration?.type === 'ImportDeclaration' && declaration.source.value === 'vue'
}

/** The fourth parameter of a compiled template, which holds the names of `<script setup>`. */
function isSetup(name: Node, module: Module): boolean {
  if (name.type !== 'Identifier' || name.name !== '$setup') return false
  const render = module.bindingOf(name)?.node
  return render !== undefined && isFunction(render) && /^_sfc_(ssrR|r)ender$/.test(render.id?.name ?? '')
}

/** The name that a Vue template reads. A build spells `match` as `unref(match)`, and the dev server as `$setup.match`. */
export function bindingInTemplate(node: Node, module: Module): Binding | undefined {
  if (node.type === 'CallExpression') {
    const [name] = node.arguments
    return name && isUnref(node.callee, module) ? module.bindingOf(name) : undefined
  }
  const name = node.type === 'MemberExpression' && isSetup(node.object, module) ? memberName(node) : undefined
  return name === undefined ? undefined : module.topLevel(name)
}
