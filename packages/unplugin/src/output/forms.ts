import type { Node } from 'oxc-parser'
import { unnamed } from '../lowering/arguments.js'
import { type Code, join, js, nodesIn } from '../lowering/code.js'
import type { Effect, Plan } from '../lowering/plan.js'
import type { Chain } from '../syntax/chains.js'
import type { Module } from '../syntax/module.js'
import { isWithin } from '../syntax/nodes.js'
import type { Place } from './place.js'

/** What a compiled match does once its values are evaluated. */
export interface Body {
  readonly chain: Chain
  readonly plan: Plan
  readonly declaration: string
  readonly effects: readonly Effect[]
  /** It always returns. */
  readonly ending: Code
}

function textOf({ variable, code }: Effect): Code {
  return js`${variable ? `${variable} = ` : ''}${code};\n`
}

/**
 * The body as an arrow of the values. An argument that must stay in the user's function is left for a later call: there
 * the arrow returns another, which takes that argument and goes on.
 *
 *     ((value) => { …; return (given) => { … } })(x)(await y)
 */
function arrowOf({ plan, declaration, effects, ending }: Body, stays: (argument: Node) => boolean): [Code, Code[]] {
  const given = `${plan.file.names.prefix}given`
  const { mayBeEs5, bound } = plan.file.module.marks
  const head = (parameters: string): string => (mayBeEs5 ? `function (${parameters})` : `(${parameters}) =>`)
  const mustStay = (argument: Node): boolean => stays(argument) || (mayBeEs5 && bound.has(argument))
  const later: Code[] = []
  const statements = effects.map((effect) => {
    if (!effect.variable || !nodesIn(effect.code).some(mustStay)) return textOf(effect)
    later.push(effect.code)
    return `return ${head(given)} { ${effect.variable} = ${given};\n`
  })
  return [
    js`${head(plan.values.join(', '))} { ${declaration}${statements}${ending} ${'}'.repeat(later.length)}}`,
    later,
  ]
}

function usesLocal(argument: Node, module: Module): boolean {
  return module.referencesIn(argument).some((name) => {
    const binding = module.bindingOf(name)
    return binding && binding.scope !== module.program && !isWithin(binding.target, argument)
  })
}

function block({ chain, plan, declaration, effects, ending }: Body): Code {
  const values = chain.values.map((value, at) => js`${plan.values[at] as string} = ${unnamed(value)}`)
  return js`{ const ${join(values)}; { ${declaration}${effects.map(textOf)}${ending} } }`
}

function arrow(body: Body): Code {
  const { tied } = body.plan.file.module.marks
  const [code, later] = arrowOf(body, (argument) => tied.has(argument))
  return js`(${code})(${join(body.chain.values)})${later.map((argument) => js`(${argument})`)}`
}

/** Inside a function, `props.show` would make React Compiler depend on all of `props`, so such arguments stay too. */
function callback(body: Body): Code {
  const { module, names } = body.plan.file
  const [code, later] = arrowOf(body, (argument) => module.marks.tied.has(argument) || usesLocal(argument, module))
  const calls = later.map((argument) => js`.call(0, ${argument})`)
  return js`${names.support('values')}(${join(body.chain.values)}).run(${code})${calls}`
}

export const FORMS: Record<Place['form'], (body: Body) => Code> = { block, arrow, callback }
