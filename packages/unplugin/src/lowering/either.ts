import type { Node } from 'oxc-parser'
import { type Code, js } from '../output/code.js'
import { nameOf } from '../syntax/nodes.js'
import { type Callback, callbackOf, check, checkOf, evaluate, heldIn, kept, selectorOf } from './arguments.js'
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
  const [when, flip] = [plan.scratch(), plan.scratch()]
  return {
    when() {
      plan.effect(`${when} = ${options}?.when`)
      check(heldIn(when), plan, true)
      return heldIn(when)
    },
    flip() {
      plan.effect(`(${flip} = ${options}?.flip) === void 0 || (${flip} = ${options}.flip, ${checkOf(flip, plan)})`)
      return heldIn(flip)
    },
  }
}

/** `.either(left, right, handler, { when, flip })` is a case for each order. */
export function lowerEither(args: readonly Node[], plan: Plan, quiet: boolean): void {
  const selectors = args.slice(0, 2).map((node) => selectorOf(node, plan))
  const given = callbackOf(args[2] as Node, plan, { twice: true, quiet })
  const options = optionsOf(args[3], plan)
  readTags(plan)

  const guard = options.when()
  const ask = (values: readonly string[]): Code | undefined =>
    guard?.unchecked ? js`(${guard.unchecked} === void 0 || ${guard.call(values)})` : guard?.call(values)
  check(given, plan)
  const { keep, call } = kept(given, 'chosen', plan)
  plan.add({ selectors, condition: ask(plan.values), keep, call: call(plan.values) })

  const option = options.flip()
  const flip = option && kept(option, 'flip', plan)
  const swapped = [...plan.values].reverse()
  const result = call(swapped)
  const mended = (mend: Callback): Code => {
    if (!mend.unchecked) return mend.call([result])
    const held = plan.variable('result')
    return js`(${held} = ${result}, ${mend.unchecked} === void 0 ? ${held} : ${mend.call([held])})`
  }
  plan.add({
    selectors: [...selectors].reverse(),
    condition: ask(swapped),
    keep: [...keep, ...(flip?.keep ?? [])],
    call: flip ? mended(flip) : result,
  })
}
