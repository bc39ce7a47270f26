import type { Node } from 'oxc-parser'
import { isKnownFunction, UNTAGGED } from '../syntax/constants.js'
import { isFunction, unwrap } from '../syntax/nodes.js'
import { callbackOf, calling, unnamed } from './arguments.js'
import { type Code, choose, join, js } from './code.js'
import { decideAndGoOn } from './decision.js'
import { type Entry, entriesOf, inOrderOfUse, type Key, keyOf, selectorFor } from './known-keys.js'
import { propertiesOf } from './literals.js'
import { ANY, type Case, type Plan } from './plan.js'
import { readTags } from './tags.js'

/** Asks the support functions for the handler of these tags. */
function lookUp(table: Code, tags: readonly string[], plan: Plan): Code {
  return js`${plan.file.names.support(tags.length === 1 ? 'lookUp' : 'lookUpPair')}(${table}, ${tags.join(', ')})`
}

/** Numbers a function that is written in place. It is made only if it is called. */
function numbered(node: Node, calls: Code[], plan: Plan): string {
  return `${calls.push(callbackOf(node, plan).call(plan.values))}`
}

/** A key as the support functions compare it. */
function textOf(key: Key, plan: Plan): string {
  if (key === ANY) return plan.file.names.support('_')
  return key.value === UNTAGGED ? key.text : JSON.stringify(`${key.value}`)
}

/** Known keys and known functions are plain cases. */
function addCases(entries: readonly Entry[], plan: Plan): void {
  const cases = entries.flatMap(({ keys, value }): Case[] => {
    plan.touchAll(keys.filter((key) => key !== ANY))
    return value
      ? [{ selectors: keys.map(selectorFor), keep: [], ...calling(callbackOf(value, plan), plan.values) }]
      : []
  })
  readTags(plan)
  for (const one of inOrderOfUse(cases)) plan.add(one)
}

/** Known keys, with some entries that must be evaluated, such as imports. Those go in an array. */
function findByKeys(entries: readonly Entry[], found: string, calls: Code[], plan: Plan): void {
  const array = plan.scratch()
  const items: Code[] = []
  const cases = entries.flatMap(({ keys, value }): Case[] => {
    const key = keys.at(-1) ?? ANY
    if (key !== ANY && key.holder) items.push(key.holder.read)
    if (!value) return []
    const selectors = keys.map((each) => plan.spelledOut(selectorFor(each)))
    if (isFunction(unwrap(value))) return [{ selectors, keep: [], call: numbered(value, calls, plan) }]
    const item = `${array}[${items.push(value) - 1}]`
    // What is no function is a row, an entry that is left out, or an error.
    const alone = `[${textOf(key, plan)}, { value: ${item} }]`
    const tags = plan.tags.slice(keys.length - 1)
    return [{ selectors, keep: [], call: js`typeof ${item} === 'function' ? ${item} : ${lookUp(alone, tags, plan)}` }]
  })
  plan.assign(array, js`[${join(items)}]`)
  readTags(plan)
  plan.effect(`${found} = void 0`)
  // A row that has no entry for the second tag gives nothing, and the search goes on.
  const tries = inOrderOfUse(cases).map((one) => ({ ...one, condition: js`(${found} = ${one.call})` }))
  plan.effect(decideAndGoOn(tries, plan, () => ''))
}

/** Any other table, in the form that the support functions search. */
function listOf(node: Node, levels: number, calls: Code[], plan: Plan): Code {
  const properties = levels > 0 ? propertiesOf(node) : undefined
  if (!properties) return js`{ value: ${unnamed(node)} }`
  const entries = properties.map((property) => {
    const { key, value, computed } = property
    const known = computed ? undefined : keyOf(property, plan.file.module)
    return join([
      known ? textOf(known, plan) : js`${plan.file.names.support('key')}(${key})`,
      isFunction(unwrap(value)) ? numbered(value, calls, plan) : listOf(value, levels - 1, calls, plan),
    ])
  })
  return js`[${join(entries)}]`
}

export function lowerTable(node: Node, plan: Plan): void {
  const { module } = plan.file
  const levels = plan.values.length
  const entries = entriesOf(node, levels, module)
  if (entries?.every(({ value }) => !value || isKnownFunction(value, module))) {
    addCases(entries, plan)
    return
  }

  // The library looks in a table, and refuses a bad entry, even if an earlier case was chosen.
  const [found, chosen] = [plan.scratch(), plan.variable('chosen')]
  const calls: Code[] = []
  if (entries) findByKeys(entries, found, calls, plan)
  else {
    plan.assign(found, listOf(node, levels, calls, plan))
    readTags(plan)
    plan.effect(js`${found} = ${lookUp(found, plan.tags, plan)}`)
  }
  const given = `${chosen}(${plan.values.join(', ')})`
  plan.add({
    selectors: [],
    condition: `${found} !== void 0`,
    keep: [`${chosen} = ${found}`],
    call: calls.length > 0 ? js`(typeof ${chosen} === 'number' ? ${choose(chosen, calls)} : ${given})` : given,
  })
}
