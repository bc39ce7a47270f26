import { type Code, choose, join, js } from '../output/code.js'
import { decide } from './decision.js'
import { ANY, type Case, type Plan } from './plan.js'

function takesAll({ selectors, condition }: Case): boolean {
  return !condition && selectors.every((selector) => selector === ANY)
}

/** The last stage calls its handler where the case is found: nothing is left that has to run before it. */
function finish(cases: readonly Case[], plan: Plan, start: string): Code {
  const result = plan.variable('result')
  const options: Code[] = []
  if (cases.length > 0) {
    options.push(decide(cases, plan.tags, ({ keep, call }) => js`(${join([...keep, js`${result} = ${call}`])}, true)`))
  }
  if (!cases.some(takesAll)) {
    const given = [start, plan.values.length, ...plan.values, ...plan.tags, ...plan.sources]
    options.push(`${plan.file.names.support('miss')}(${given.join(', ')})`)
  }
  return js`${join(options, ' ||\n')},\n${result}`
}

/**
 * A plan as a comma expression. Earlier stages only note the number of their case, because the library evaluates the
 * arguments of every step before it runs the handler. `start` is the user's name for `match`, `match2` or `matchN`.
 */
export function assemble(plan: Plan, start: string): Code {
  const parts: Code[] = []
  const calls: Code[] = []
  for (const stage of plan.stages) {
    parts.push(...stage.effects)
    if (stage === plan.stages.at(-1)) {
      const last = finish(stage.cases, plan, start)
      if (calls.length === 0) parts.push(last)
      else parts.push(js`${plan.variable('case')} ? ${choose(plan.variable('case'), calls)} : (${last})`)
    } else {
      const chosen = plan.variable('case')
      if (calls.length === 0) parts.push(`${chosen} = 0`)
      const take = ({ keep, call }: Case): Code => js`(${join([...keep, `${chosen} = ${calls.push(call)}`])})`
      parts.push(js`${chosen} || ${decide(stage.cases, plan.tags, take)}`)
    }
  }
  return join(parts, ',\n')
}
