import type { Node, ObjectProperty } from 'oxc-parser'
import { type Code, choose, join, js } from '../output/code.js'
import { type Constant, constantOf, isKnownFunction, isWildcard } from '../syntax/constants.js'
import type { Module } from '../syntax/module.js'
import { isFunction, unwrap } from '../syntax/nodes.js'
import { callbackOf } from './arguments.js'
import { propertiesOf } from './literals.js'
import { ANY, type Case, type Plan, type Selector } from './plan.js'
import { readTags } from './tags.js'

function keyOf({ key, computed }: ObjectProperty, module: Module): Constant | typeof ANY | undefined {
  if (!computed && key.type === 'Identifier') return { value: key.name, text: `'${key.name}'` }
  return isWildcard(key, module) ? ANY : constantOf(key, module)
}

/** A key does not say whether it was written as a string or as a number, so `1` takes both tags. */
function tagsOf(key: Constant): Constant[] {
  const name = String(key.value)
  const values = name !== 'NaN' && String(Number(name)) === name ? [name, Number(name)] : [name]
  const spell = (value: unknown): string => (typeof value === 'string' ? `'${name}'` : name.replace('Infinity', '1/0'))
  return values.map((value) => (value === key.value ? key : { value, text: spell(value) }))
}

/** Whether every key is known and distinct, and every entry is a function or, above the last level, such a table. */
function isKnown(node: Node, levels: number, module: Module): boolean {
  const properties = propertiesOf(node)
  const keys = properties?.map((property) => keyOf(property, module))
  if (!properties || !keys?.every((key) => key !== undefined)) return false
  return (
    new Set(keys.map((key) => (key === ANY ? null : String(key.value)))).size === keys.length &&
    properties.every(
      ({ value }) => isKnownFunction(value, module) || (levels > 1 && isKnown(value, levels - 1, module)),
    )
  )
}

/** The cases of a known table, in the order in which they apply: `[_]` comes last. */
function casesOf(node: Node, outer: readonly Selector[], plan: Plan): Case[] {
  const named: Case[] = []
  const rest: Case[] = []
  for (const property of propertiesOf(node) ?? []) {
    const key = keyOf(property, plan.file.module) as Constant | typeof ANY
    if (key !== ANY) plan.touchAll([key])
    const selectors: Selector[] = [...outer, key === ANY ? ANY : tagsOf(key)]
    const cases = key === ANY ? rest : named
    if (propertiesOf(property.value)) cases.push(...casesOf(property.value, selectors, plan))
    else cases.push({ selectors, keep: [], call: callbackOf(property.value, plan).call(plan.values) })
  }
  return [...named, ...rest]
}

/** A table as the list that the support functions search. A function written in place is only a number there: its place in `calls`. */
function listOf(node: Node, levels: number, calls: Code[], plan: Plan): Code {
  const { module, names } = plan.file
  const properties = levels > 0 ? propertiesOf(node) : undefined
  if (!properties) return js`{ value: (0, ${node}) }`
  const entries = properties.map((property) => {
    const known = property.computed ? undefined : keyOf(property, module)
    const key =
      typeof known === 'object' ? JSON.stringify(`${known.value}`) : js`${names.support('key')}(${property.key})`
    const { value } = property
    const isInPlace = isFunction(unwrap(value))
    const entry = isInPlace
      ? `${calls.push(callbackOf(value, plan).call(plan.values))}`
      : listOf(value, levels - 1, calls, plan)
    return js`${key}, ${entry}`
  })
  return js`[${join(entries)}]`
}

export function lowerTable(node: Node, plan: Plan): void {
  const { module, names } = plan.file
  const levels = plan.values.length
  if (isKnown(node, levels, module)) {
    const cases = casesOf(node, [], plan)
    readTags(plan)
    for (const one of cases) plan.add(one)
    return
  }

  const [found, chosen] = [plan.scratch(), plan.variable('chosen')]
  const calls: Code[] = []
  plan.effect(js`${found} = ${listOf(node, levels, calls, plan)}`)
  readTags(plan)
  plan.effect(`${found} = ${names.support(levels === 1 ? 'lookUp' : 'lookUpPair')}(${found}, ${plan.tags.join(', ')})`)
  const given = `${chosen}(${plan.values.join(', ')})`
  plan.add({
    selectors: [],
    condition: `${found} !== void 0`,
    keep: [`${chosen} = ${found}`],
    call: calls.length > 0 ? js`(typeof ${chosen} === 'number' ? ${choose(chosen, calls)} : ${given})` : given,
  })
}
