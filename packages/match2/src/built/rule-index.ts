import { _ } from '@match2/core'
import type { Selection } from '@match2/core/internal'
import { type Axis, axisOf } from './axis.js'
import { type Plan, type Rule, rulesOf } from './plan.js'

/** In the index, the place of `_`. */
const ANY = -1

/** A rule with more tags than this on both sides is kept as two sets, so that memory follows what was written. */
const SPREAD_LIMIT = 32

interface Block {
  readonly rule: number
  readonly rights: ReadonlySet<number>
}

/** Finds the rules for a pair of places in a few look-ups, whatever the number of rules. */
export class RuleIndex {
  readonly rules: readonly Rule[]
  readonly left: Axis
  readonly right: Axis
  /** Rule numbers, ascending, by left and right place. */
  private readonly cells = new Map<number, Map<number, number[]>>()
  private readonly blocks = new Map<number, Block[]>()
  private readonly unequal: number[] = []

  constructor(plan: Plan) {
    this.rules = rulesOf(plan.cases)
    this.left = axisOf(
      plan.left,
      this.rules.map((rule) => rule.left),
    )
    this.right = axisOf(
      plan.right,
      this.rules.map((rule) => rule.right),
    )
    for (const [number, rule] of this.rules.entries()) this.add(number, rule)
  }

  /** The number of the first rule after `after` that takes the pair, or `rules.length`. */
  next(left: number, right: number, differ: boolean, after: number): number {
    const row = this.cells.get(left)
    const anyRow = this.cells.get(ANY)
    let first = this.rules.length
    first = earlier(first, row?.get(right), after)
    first = earlier(first, row?.get(ANY), after)
    first = earlier(first, anyRow?.get(right), after)
    first = earlier(first, anyRow?.get(ANY), after)
    if (differ) first = earlier(first, this.unequal, after)
    const block = this.blocks.get(left)?.find(({ rule, rights }) => rule > after && rights.has(right))
    return block ? Math.min(first, block.rule) : first
  }

  /** The rules that a pair meets: some with guards, then at most one without. */
  rulesAt(left: number, right: number, differ: boolean): Rule[] {
    const met: Rule[] = []
    for (let number = -1; met.length === 0 || met.at(-1)?.guard; ) {
      number = this.next(left, right, differ, number)
      const rule = this.rules[number]
      if (!rule) break
      met.push(rule)
    }
    return met
  }

  private add(number: number, rule: Rule): void {
    if (rule.onlyUnequal) {
      this.unequal.push(number)
      return
    }
    const lefts = placesOf(rule.left, this.left)
    const rights = placesOf(rule.right, this.right)
    const block = Math.min(lefts.length, rights.length) > SPREAD_LIMIT && { rule: number, rights: new Set(rights) }
    for (const left of lefts) {
      if (block) entry(this.blocks, left, () => []).push(block)
      else
        for (const right of rights)
          entry(
            entry(this.cells, left, () => new Map()),
            right,
            () => [],
          ).push(number)
    }
  }
}

function placesOf(selection: Selection, axis: Axis): number[] {
  return selection === _ ? [ANY] : selection.map((tag) => axis.placeOf(tag))
}

function earlier(first: number, numbers: readonly number[] | undefined, after: number): number {
  if (numbers) for (const number of numbers) if (number > after) return Math.min(first, number)
  return first
}

function entry<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  const value = map.get(key) ?? create()
  map.set(key, value)
  return value
}
