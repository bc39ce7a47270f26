import type { Node } from 'oxc-parser'
import { nameOf } from '../syntax/nodes.js'
import { type Callback, callbackOf, calling, check, checkOf, evaluate, heldIn, kept, selectorOf } from './arguments.js'
import { type Code, js } from './code.js'
import { propertiesOf } from './literals.js'
import type { Plan } from './plan.js'
import { readTags } from './tags.js'

/** Each method reads and checks an option, at the moment when the library does. */
interface Options {
  when(): Callback | undefined
  flip(): Callback | undefined
}

function optionsOf(node: Node | undefined, plan: Plan): Options {
  const properties = node ? propertiesOf(node) : []
  const keys = properties?.map(({ key, computed }) => nameOf(key, computed)) ?? []
  if (properties && /^(|when|flip|when,flip|flip,when)$/.test(keys.map((key) => key ?? '?').join())) {
    const given = properties.map(({ value }, at) => callbackOf(value, plan, { twice: keys[at] === 'when' }))
    const option = (name: string) => (): Callback | undefined => {
      const callback = given[keys.indexOf(name)]
      if (callback) check(callback, plan, true)
      return callback
    }
    return { when: option('when'), flip: option('flip') }
  }

  const options = evaluate(node as Node, plan)
  const read = (name: string): string => `${options} == null ? void 0 : ${options}.${name}`
  const [when, flip] = [plan.scratch(), plan.scratch()]
  return {
    when() {
      plan.effect(`${when} = ${read('when')}`)
      check(heldIn(when), plan, true)
      return heldIn(when)
    },
    flip() {
      plan.effect(`(${flip} = ${read('flip')}) === void 0 || ${checkOf(flip, plan)}`)
      return heldIn(flip)
    },
  }
}

/** `.either(left, right, handler, { when, flip })` is a case for each order. They share one call, as the handler is written once. */
export function lowerEither(args: readonly Node[], plan: Plan, quiet: boolean): void {
  const selectors = args.slice(0, 2).map((node) => selectorOf(node, plan))
  const given = callbackOf(args[2] as Node, plan, { quiet })
  const hasOptions = args.length > 3
  const options = optionsOf(args[3], plan)
  readTags(plan)

  const guard = options.when()
  const ask = (values: readonly string[]): Code | undefined =>
    guard?.unchecked ? js`(${guard.unchecked} === void 0 || ${guard.call(values)})` : guard?.call(values)
  check(given, plan)
  const handler = kept(given, 'chosen', plan)
  const isSwapped = plan.variable('swapped')
  const swapped = plan.values.toReversed()
  const inOrder = plan.values.map((value, at) => `${isSwapped} ? ${swapped[at]} : ${value}`)
  // The option `flip` is read between the two cases, so the call that they share is filled in afterwards.
  const call: Code[] = []
  const shared = { call, ...(!hasOptions && { inPlace: calling(handler, inOrder).inPlace }) }
  plan.add({ selectors, condition: ask(plan.values), keep: [...handler.keep, `${isSwapped} = false`], ...shared })

  const option = options.flip()
  const flip = option && kept(option, 'flip', plan)
  const keep = [...handler.keep, ...(flip?.keep ?? []), `${isSwapped} = true`]
  plan.add({ selectors: selectors.toReversed(), condition: ask(swapped), keep, ...shared })
  if (!flip) call.push(handler.call(inOrder))
  else {
    const result = plan.variable('result')
    const flips = flip.unchecked ? `${isSwapped} && ${flip.unchecked} !== void 0` : isSwapped
    call.push(js`(${result} = ${handler.call(inOrder)}, ${flips} ? ${flip.call([result])} : ${result})`)
  }
}
