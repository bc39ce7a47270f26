import type { Node, ObjectProperty } from 'oxc-parser'
import { type Constant, constantOf, isWildcard, UNTAGGED } from '../syntax/constants.js'
import type { Module } from '../syntax/module.js'
import { propertiesOf } from './literals.js'
import { ANY, type Selector } from './plan.js'

export type Key = Constant | typeof ANY

/** An entry of a table, or of a row in it. */
export interface Entry {
  /** The row's key first, if it lies in one. */
  readonly keys: readonly Key[]
  /** Absent for the entry that only marks the start of a row. */
  readonly value?: Node
}

export function keyOf({ key, computed }: ObjectProperty, module: Module): Key | undefined {
  if (!computed && key.type === 'Identifier') return { value: key.name, text: `'${key.name}'` }
  return isWildcard(key, module) ? ANY : constantOf(key, module)
}

/** The entries of a table as they are written, if every key is known at build time, and none is repeated. */
export function entriesOf(node: Node, levels: number, module: Module, outer: readonly Key[] = []): Entry[] | undefined {
  const properties = propertiesOf(node)
  const entries: Entry[] = []
  const seen = new Set<unknown>()
  for (const property of properties ?? []) {
    const key = keyOf(property, module)
    const name = key === ANY ? null : key?.value === UNTAGGED ? UNTAGGED : String(key?.value)
    if (!key || seen.has(name)) return undefined
    seen.add(name)
    const keys = [...outer, key]
    const isRow = keys.length < levels && propertiesOf(property.value)
    const cells = isRow && entriesOf(property.value, levels, module, keys)
    if (isRow && !cells) return undefined
    entries.push(...(cells ? [{ keys }, ...cells] : [{ keys, value: property.value }]))
  }
  return properties && entries
}

/** A key does not say whether it was written as a string or as a number, so `1` takes both tags. */
export function selectorFor(key: Key): Selector {
  if (key === ANY) return ANY
  if (key.value === UNTAGGED) return [key]
  const name = String(key.value)
  const values = name !== 'NaN' && String(Number(name)) === name ? [name, Number(name)] : [name]
  const spell = (value: unknown): string => (typeof value === 'string' ? `'${name}'` : name.replace('Infinity', '1/0'))
  return values.map((value) => (value === key.value ? key : { value, text: spell(value) }))
}

/** Named keys beat `[_]`, in the table and then in each row. */
export function inOrderOfUse<Item extends { readonly selectors: readonly Selector[] }>(items: readonly Item[]): Item[] {
  const rank = ({ selectors: [row, cell] }: Item): number => (row === ANY ? 2 : 0) + (cell === ANY ? 1 : 0)
  return items.toSorted((a, b) => rank(a) - rank(b))
}
