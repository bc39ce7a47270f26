import type { Node } from 'oxc-parser'
import { constantsOf, elementsOf, isKnownFunction, isWildcard } from '../syntax/constants.js'
import { isFunction, unwrap } from '../syntax/nodes.js'
import { parentOf } from '../syntax/tree.js'
import { type Code, join, js } from './code.js'
import { ANY, type Case, type Plan, type Selector } from './plan.js'

/** A handler, a guard or a `flip`. */
export interface Callback {
  readonly call: (args: readonly Code[]) => Code
  /** The name that holds it, if it may turn out to be no function. */
  readonly unchecked?: string
  /** The scratch variable that holds it, if one does. */
  readonly scratch?: string
  /** The function, if it is written in place and made only when it is called. */
  readonly node?: Node
}

export interface Use {
  /** It is called from two places. */
  readonly twice?: boolean
  /** None of the user's code can run between this step and the call, so even an import or a `let` keeps its value. */
  readonly quiet?: boolean
}

/** A longer list costs less as an array than as a variable for each member. */
const LONGEST_UNPACKED_LIST = 8

/** The node as an expression of its own: a method needs its keyword. */
function expressionOf(node: Node): Code {
  const parent = parentOf(node)
  if (!isFunction(node) || parent?.type !== 'Property' || !parent.method) return node
  return js`${node.async ? 'async ' : ''}function${node.generator ? '*' : ''} ${node}`
}

/** `variable = class {}` would give the class a name. */
export function unnamed(node: Node): Code {
  const inner = unwrap(node)
  return isFunction(inner) || inner.type === 'ClassExpression' ? js`(0, ${expressionOf(node)})` : node
}

/** Evaluates an expression now, into a variable. */
export function evaluate(node: Node, plan: Plan): string {
  const variable = plan.scratch()
  plan.assign(variable, unnamed(node))
  return variable
}

export function selectorOf(node: Node, plan: Plan): Selector {
  const { module, names } = plan.file
  if (isWildcard(node, module)) return ANY
  const constants = constantsOf(node, module)
  if (constants) {
    plan.touchAll(constants)
    return constants
  }
  const elements = elementsOf(node)
  if (elements && elements.length <= LONGEST_UNPACKED_LIST) {
    const members = elements.map((element) => evaluate(element, plan))
    const isBlank = (tag: string): string =>
      `${names.support('isBlank')}(${tag}) && ${names.support('fits')}([${members.join(', ')}], ${tag})`
    return (tag) => `(${[...members.map((member) => `${tag} === ${member}`), isBlank(tag)].join(' || ')})`
  }
  const given = evaluate(node, plan)
  const isPlain = `typeof ${given} === 'string' || typeof ${given} === 'number'`
  return (tag) => `(${isPlain} ? ${tag} === ${given} : ${names.support('fits')}(${given}, ${tag}))`
}

function callOf(callee: Code): Callback['call'] {
  return (args) => js`${callee}(${join(args)})`
}

export function heldIn(scratch: string): Callback {
  return { call: callOf(scratch), unchecked: scratch, scratch }
}

export function callbackOf(given: Node, plan: Plan, { twice, quiet }: Use = {}): Callback {
  const { module } = plan.file
  const node = unwrap(given)
  if (isFunction(node)) {
    if (!twice) return { call: callOf(js`(${expressionOf(node)})`), node }
    const scratch = evaluate(node, plan)
    return { call: callOf(scratch), scratch }
  }
  const binding = module.bindingOf(node)
  if (!binding || !(binding.fixed || quiet)) return heldIn(evaluate(given, plan))

  const name = module.textOf(node)
  const isKnown = isKnownFunction(node, module)
  // In a quiet step the check comes next, and it reads the name.
  if (isKnown || !quiet) plan.touch(node)
  return isKnown ? { call: callOf(name) } : { call: callOf(name), unchecked: name }
}

/** The part of a case that calls its handler. */
export function calling({ call, node }: Callback, args: readonly Code[]): Pick<Case, 'call' | 'inPlace'> {
  return { call: call(args), inPlace: node && { handler: node, args } }
}

export function checkOf(name: string, plan: Plan): string {
  return `typeof ${name} === 'function' || ${plan.file.names.support('refuse')}('otherwise', ${name})`
}

/** Throws as the library does for what is no function. An optional one may be `undefined`. */
export function check({ unchecked }: Callback, plan: Plan, isOptional = false): void {
  if (unchecked) plan.effect(`${isOptional ? `${unchecked} === void 0 || ` : ''}${checkOf(unchecked, plan)}`)
}

/** A callback that outlives its step, with the assignment that makes it so. */
export function kept(callback: Callback, role: string, plan: Plan): Callback & { keep: Code[] } {
  if (!callback.scratch) return { ...callback, keep: [] }
  const variable = plan.variable(role)
  return { call: callOf(variable), unchecked: variable, keep: [`${variable} = ${callback.scratch}`] }
}
