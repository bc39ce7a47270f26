import { _ } from '@match2/core'
import { type Axis, axisOf } from './axis.js'
import { type Plan, type Rule, rulesOf } from './plan.js'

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
  // Each list holds rule numbers, ascending. A rule is in those of one kind, by what its two sides name.
  private readonly cells = new Map<number, number[]>()
  private readonly rows: (number[] | undefined)[]
  private readonly columns: (number[] | undefined)[]
  private readonly blocks: (Block[] | undefined)[]
  private readonly everywhere: number[] = []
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
    this.rows = Array.from({ length: this.left.size })
    this.blocks = Array.from({ length: this.left.size })
    this.columns = Array.from({ length: this.right.size })
    for (const [number, rule] of this.rules.entries()) this.add(number, rule)
  }

  /** The number of the first rule after `after` that takes the pair, or `rules.length`. */
  next(left: number, right: number, differ: boolean, after: number): number {
    let first = earlier(this.rules.length, this.cells.get(left * this.right.size + right), after)
    first = earlier(first, this.rows[left], after)
    first = earlier(first, this.columns[right], after)
    first = earlier(first, this.everywhere, after)
    if (differ) first = earlier(first, this.unequal, after)
    const blocks = this.blocks[left]
    if (blocks)
      for (const { rule, rights } of blocks) if (rule > after && rights.has(right)) return Math.min(first, rule)
    return first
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
    const lefts = rule.left === _ ? undefined : rule.left.map(this.left.placeOf)
    const rights = rule.right === _ ? undefined : rule.right.map(this.right.placeOf)
    if (lefts && rights) this.addPairs(number, lefts, rights)
    else if (lefts) for (const left of lefts) append(this.rows, left, number)
    else if (rights) for (const right of rights) append(this.columns, right, number)
    else (rule.onlyUnequal ? this.unequal : this.everywhere).push(number)
  }

  private addPairs(number: number, lefts: readonly number[], rights: readonly number[]): void {
    if (Math.min(lefts.length, rights.length) > SPREAD_LIMIT) {
      const block = { rule: number, rights: new Set(rights) }
      for (const left of lefts) append(this.blocks, left, block)
      return
    }
    for (const left of lefts) {
      for (const right of rights) {
        const key = left * this.right.size + right
        if (!this.cells.get(key)?.push(number)) this.cells.set(key, [number])
      }
    }
  }
}

function append<Item>(lists: (Item[] | undefined)[], place: number, item: Item): void {
  if (!lists[place]?.push(item)) lists[place] = [item]
}

function earlier(first: number, numbers: readonly number[] | undefined, after: number): number {
  if (numbers) for (const number of numbers) if (number > after) return Math.min(first, number)
  return first
}
