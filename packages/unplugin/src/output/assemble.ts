import type MagicString from 'magic-string'
import { type Code, join, js } from '../lowering/code.js'
import { decide, decideAndGoOn } from '../lowering/decision.js'
import { ANY, type Case, type Effect, type Plan } from '../lowering/plan.js'
import type { Chain } from '../syntax/chains.js'
import { type Body, FORMS } from './forms.js'
import type { Place } from './place.js'
import { WriteOut } from './write-out.js'

/**
 * Up to this many cases, V8 inlines the arrow of a match and then its handlers, and makes no closure at all. The bodies
 * of the handlers would make the arrow too large for that. Past it, each closure that is saved counts.
 */
const MOST_CASES_INLINED = 16

type Finish = (one: Case) => Code

function takesAll({ selectors, condition }: Case): boolean {
  return !condition && selectors.every((selector) => selector === ANY)
}

function shareACall(cases: readonly Case[]): boolean {
  const calls = cases.map(({ call }) => call).filter((call) => typeof call !== 'string')
  return new Set(calls).size < calls.length
}

function keepOf({ keep }: Case): Code {
  return keep.map((assignment) => js`${assignment}; `)
}

/** Finishes the case whose number a variable holds. They count from 1, and each test halves them. */
function finishChosen(variable: string, cases: readonly Case[], finish: Finish, first = 1): Code {
  const half = cases.length >> 1
  if (half === 0) return finish(cases[0] as Case)
  const low = finishChosen(variable, cases.slice(0, half), finish, first)
  const high = finishChosen(variable, cases.slice(half), finish, first + half)
  return js`if (${variable} < ${`${first + half}`}) { ${low} }\n${high}`
}

/** The call that throws the library's error. */
function missOf({ start }: Chain, { file, values, tags, sources, hasSeveralKeys }: Plan): string {
  const given = hasSeveralKeys ? tags : [values.length, ...values, ...tags, ...sources]
  return `${file.names.support(hasSeveralKeys ? 'missKeys' : 'miss')}(${[file.module.textOf(start), ...given].join(', ')})`
}

/**
 * A plan as statements. Earlier stages only note the number of their case, because the library
 * evaluates the arguments of every step before it runs the handler.
 */
function statementsOf(chain: Chain, plan: Plan, finish: Finish): Pick<Body, 'effects' | 'ending'> {
  const statements: Effect[] = []
  const noted: Case[] = []
  const note = (one: Case): Code => {
    const number = noted.findIndex(({ call }) => call === one.call) + 1 || noted.push(one)
    return js`${keepOf(one)}${plan.variable('case')} = ${`${number}`}`
  }

  // The last stage finishes a case where it is found, unless two share a call, which can be written only once.
  let direct: readonly Case[] = []
  for (const stage of plan.stages) {
    const { effects, cases, detour } = stage
    statements.push(...effects)
    if (stage === plan.stages.at(-1) && !shareACall([...noted, ...cases])) direct = cases
    else if (cases.length > 0) {
      // A variable that is always a number is tested several times faster than one that may be undefined.
      const chosen = plan.variable('case')
      const start = noted.length > 0 ? '' : `${chosen} = 0; `
      const otherWay = detour ? `if (${detour.when}) ${chosen} = ${detour.choose(chosen, noted.length + 1)}; else ` : ''
      const unlessChosen = noted.length > 0 ? `if (${chosen} === 0) ` : ''
      statements.push({ code: [start, otherWay, unlessChosen, decideAndGoOn(cases, plan, note)] })
    }
  }

  const ending: Code[] = []
  if (noted.length > 0) {
    ending.push(js`if (${plan.variable('case')} !== 0) { ${finishChosen(plan.variable('case'), noted, finish)} }`)
  }
  ending.push(decide(direct, plan.tags, (one) => js`${keepOf(one)}${finish(one)}`))
  if (!direct.some(takesAll)) ending.push(`return ${missOf(chain, plan)}`)
  return { effects: statements, ending: join(ending, '\n') }
}

/** The whole compiled match. Its variables are its own, and the user's code stays in the scope where it was written. */
export function assemble(chain: Chain, plan: Plan, form: Place['form'], source: MagicString): Code {
  const isLong = plan.stages.flatMap(({ cases }) => cases).length > MOST_CASES_INLINED
  // JSX may compile to a use of any name, such as `h`, and other compilers take a handler's hooks to be its own.
  const canWriteOut = (form === 'block' || isLong) && !plan.file.module.marks.sensitive.has(chain.node)
  const writeOut = canWriteOut ? new WriteOut(chain, plan, source) : undefined
  const statements = statementsOf(chain, plan, (one) => writeOut?.of(one) ?? js`return ${one.call};`)
  const keyword = plan.file.module.marks.mayBeEs5 ? 'var' : 'let'
  const declaration = `${keyword} ${[...plan.variables, ...(writeOut?.declarators() ?? [])].join(', ')};\n`
  return FORMS[form]({ chain, plan, declaration, ...statements })
}
