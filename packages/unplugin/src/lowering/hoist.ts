import type { Node } from 'oxc-parser'
import { isReferenceIdentifier, walk } from 'oxc-walker'
import { type Code, join, js } from '../output/code.js'
import type { Module } from '../syntax/module.js'
import type { AnyFunction } from '../syntax/nodes.js'
import type { Plan } from './plan.js'

/** JSX may compile to a call of a local, such as `h`. A meta property may be `new.target`. */
const TIED_TO_PLACE = /^(ThisExpression|Super|PrivateIdentifier|MetaProperty|JSX)/

/** The locals that a function captures, or nothing if it would not do the same with them as its parameters. */
function capturesOf(handler: AnyFunction, body: Node, module: Module): string[] | undefined {
  const captures = new Set<string>()
  let canMove = handler.id === null
  walk(handler, {
    enter(node, parent) {
      if (TIED_TO_PLACE.test(node.type)) canMove = false
      if (!canMove) return this.skip()
      if (node.type !== 'Identifier') return
      if (/^(this|arguments|eval)$/.test(node.name)) canMove = false
      const binding = isReferenceIdentifier(node, parent) ? module.bindingOf(node) : undefined
      if (!binding || binding.scope.type === 'Program') return
      if (binding.target.start >= handler.start && binding.target.end <= handler.end) return
      // In `(a, b = x) => { let x }`, a parameter `x` would clash with the body's.
      if (binding.fixed && module.isReady(node, binding) && node.start >= body.start) captures.add(node.name)
      else canMove = false
    },
  })
  return canMove ? [...captures] : undefined
}

export function keywordOf({ async, generator }: AnyFunction): string {
  return `${async ? 'async ' : ''}function${generator ? '*' : ''}`
}

/**
 * Makes a handler or guard a function of the module, so that a call makes no closure. What it captures becomes its
 * first parameters. Gives nothing if it has to stay where it is.
 */
export function hoist(handler: AnyFunction, plan: Plan): ((args: readonly Code[]) => Code) | undefined {
  const { module, names, frames } = plan.file
  const body = handler.body as Node
  const captures = capturesOf(handler, body, module)
  if (!captures) return undefined
  const name = names.hoisted()
  frames.declare(body)
  plan.hoisted.push(js`\n${keywordOf(handler)} ${name}(${join([...captures, ...handler.params])}) ${body}`)
  return (args) => js`${name}(${join([...captures, ...args])})`
}
