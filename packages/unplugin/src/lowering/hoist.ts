import type { Node } from 'oxc-parser'
import { isReferenceIdentifier, walk } from 'oxc-walker'
import { type Code, join, js } from '../output/code.js'
import type { Module } from '../syntax/module.js'
import { type AnyFunction, isFunction } from '../syntax/nodes.js'
import { ancestorsOf, parentOf } from '../syntax/tree.js'
import type { Plan } from './plan.js'

/** JSX may compile to a call of a local, such as `h`. A meta property may be `new.target`. */
const TIED_TO_PLACE = /^(Super|PrivateIdentifier|MetaProperty|JSX)/

interface Captures {
  readonly names: Set<string>
  usesThis: boolean
}

/** Reading `this` throws in a constructor before `super()`, and draws a bundler's warning outside any function. */
function canPassThis(handler: Node): boolean {
  for (const [outer] of ancestorsOf(handler)) {
    if (!isFunction(outer) || outer.type === 'ArrowFunctionExpression') continue
    const member = parentOf(outer)
    return member?.type !== 'MethodDefinition' || member.kind !== 'constructor'
  }
  return false
}

/** What a function captures, or nothing if it would not do the same when it is passed those instead. */
function capturesOf(handler: AnyFunction, body: Node, module: Module): Captures | undefined {
  const captures: Captures = { names: new Set(), usesThis: false }
  let canMove = handler.id === null
  walk(handler, {
    enter(node, parent) {
      if (TIED_TO_PLACE.test(node.type)) canMove = false
      if (!canMove) return this.skip()
      if (node.type === 'ThisExpression' && handler.type === 'ArrowFunctionExpression') captures.usesThis = true
      if (node.type !== 'Identifier') return
      // A name `this` is a parameter's type, and must stay the first.
      if (/^(this|arguments|eval)$/.test(node.name)) canMove = false
      const binding = isReferenceIdentifier(node, parent) ? module.bindingOf(node) : undefined
      if (!binding || binding.scope.type === 'Program') return
      if (binding.target.start >= handler.start && binding.target.end <= handler.end) return
      // A `const enum` may be gone at run time, so it cannot be passed.
      if (binding.node.type === 'TSEnumDeclaration') canMove = false
      // In `(a, b = x) => { let x }`, a parameter `x` would clash with the body's.
      if (binding.fixed && module.isReady(node, binding) && node.start >= body.start) captures.names.add(node.name)
      else canMove = false
    },
  })
  return canMove && (!captures.usesThis || canPassThis(handler)) ? captures : undefined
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
  plan.hoisted.push(js`\n${keywordOf(handler)} ${name}(${join([...captures.names, ...handler.params])}) ${body}`)
  const [callee, first] = captures.usesThis ? [`${name}.call`, ['this', ...captures.names]] : [name, captures.names]
  // Values that it has no parameter for are left out, to keep the caller small. The argument of `flip` is a call.
  const taken = handler.params.at(-1)?.type === 'RestElement' ? Infinity : handler.params.length
  return (args) =>
    js`${callee}(${join([...first, ...args.filter((arg, at) => at < taken || typeof arg !== 'string')])})`
}
