import type { Node } from 'oxc-parser'
import type { Chain, Step } from '../syntax/chains.js'
import { constantsOf, isWildcard } from '../syntax/constants.js'
import type { Module } from '../syntax/module.js'
import { isFunction, unwrap } from '../syntax/nodes.js'
import { callbackOf, calling, check, kept, selectorOf } from './arguments.js'
import { lowerEither } from './either.js'
import { lowerMembers } from './members.js'
import type { Plan } from './plan.js'
import { lowerTable } from './table.js'
import { readTags } from './tags.js'

/** Whether a step is sure to run none of the user's code: no guard, no getter, no call in an argument. */
function isQuiet({ name, args }: Step, module: Module): boolean {
  const handler = args.at(-1) && unwrap(args.at(-1) as Node)
  if (name === 'when' || name === 'cases' || (name === 'either' && args.length > 3)) return false
  return (
    args.slice(0, -1).every((node) => isWildcard(node, module) || constantsOf(node, module)) &&
    (!handler || isFunction(handler) || module.bindingOf(handler) !== undefined)
  )
}

/** Every step whose arguments are selectors, if any, then a guard, if any, then a handler. */
function lowerCase({ name, args }: Step, plan: Plan, quiet: boolean): void {
  const selectors = args.slice(0, name === 'when' ? -2 : -1).map((node) => selectorOf(node, plan))
  const guard = name === 'when' ? callbackOf(args.at(-2) as Node, plan) : undefined
  const handler = callbackOf(args.at(-1) as Node, plan, { quiet })
  readTags(plan)

  const isOptional = name === 'exhaustive'
  if (guard) check(guard, plan)
  check(handler, plan, isOptional)
  let condition = guard?.call(plan.values)
  if (name === 'different') condition = plan.tags.join(' !== ')
  if (isOptional && handler.unchecked) condition = `${handler.unchecked} !== void 0`
  const chosen = kept(handler, 'chosen', plan)
  plan.add({ selectors, condition, keep: chosen.keep, ...calling(chosen, plan.values) })
}

/** Fills a plan, whose values have been evaluated. In each step the arguments are evaluated first; the first step then reads the tags. */
export function lower({ steps }: Chain, plan: Plan): void {
  const { module } = plan.file
  // Reading a tag may run a getter, so the first step is never quiet.
  const lastNoisy = steps.map((step, at) => at > 0 && isQuiet(step, module)).lastIndexOf(false)
  for (let at = 0; at < steps.length; at++) {
    plan.nextStep()
    if (plan.areTagsRead) at += lowerMembers(steps.slice(at), plan)
    const step = steps[at] as Step
    const [first] = step.args
    if (step.name === 'by' || !first) readTags(plan, step.args)
    else if (step.name === 'cases') lowerTable(first, plan)
    else if (step.name === 'either') lowerEither(step.args, plan, at > lastNoisy)
    else lowerCase(step, plan, at > lastNoisy)
  }
}
