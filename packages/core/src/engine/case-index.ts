import { _ } from '../tags/wildcard.js'
import type { Case } from './case.js'
import { type Places, placesOf } from './places.js'

/** Greater than the number of any case, and still a small integer. */
const NONE = 2 ** 30 - 1

/**
 * The cases that have `_` for the same values: `(A, _, X)` and `(B, _, Y)` share a group, and `(_, B, X)` has another.
 * All lists hold the numbers of cases, ascending.
 */
interface Group {
  readonly numbers: number[]
  /** For each value that the group names: its position, and for each of its places the cases that name it. */
  readonly named: readonly { readonly at: number; readonly lists: number[][] }[]
}

/** Finds the cases that take some tags. It holds one number for each tag that a case names, and no product of them. */
export class CaseIndex<Kept extends Case = Case> {
  readonly places: readonly Places[]
  private readonly groups: readonly Group[]

  /** `known` has an item for each value: the tags to number before those that the cases name. */
  constructor(
    private readonly cases: readonly Kept[],
    known: readonly (Iterable<unknown> | undefined)[],
  ) {
    this.places = known.map((first = [], at) => placesOf([...first, ...cases.flatMap((each) => namedBy(each, at))]))
    const groups = new Map<string, Group>()
    for (const [number, each] of cases.entries()) {
      const positions = [...known.keys()].filter((at) => each.tags[at] !== _)
      const group = groups.get(`${positions}`) ?? { numbers: [], named: positions.map((at) => ({ at, lists: [] })) }
      groups.set(`${positions}`, group)
      group.numbers.push(number)
      for (const { at, lists } of group.named) {
        for (const tag of namedBy(each, at)) {
          const place = this.placeOf(tag, at)
          if (!lists[place]?.push(number)) lists[place] = [number]
        }
      }
    }
    this.groups = [...groups.values()]
  }

  /** The cases that these tags meet, in order: some with guards, then at most one without. */
  casesFor(tags: readonly unknown[]): Kept[] {
    const places = tags.map((tag, at) => this.placeOf(tag, at))
    const met: Kept[] = []
    for (let from = 0; ; ) {
      let first = NONE
      for (const group of this.groups) first = firstIn(group, places, from, first)
      if (first === NONE) return met
      from = first + 1
      const found = this.cases[first] as Kept
      if (found.onlyUnequal && tags.every((tag) => tag === tags[0])) continue
      met.push(found)
      if (!found.guard) return met
    }
  }

  private placeOf(tag: unknown, at: number): number {
    return (this.places[at] as Places).placeOf(tag)
  }
}

function namedBy({ tags }: Case, at: number): readonly unknown[] {
  const named = tags[at]
  return typeof named === 'object' ? named : []
}

/**
 * The group's first case from `from` on that names every place, or `limit` if that is less. The lists take turns to
 * raise a candidate until all hold it: with [1, 4, 7] and [2, 7] it goes 1, 2, 4, 7, 7.
 */
function firstIn({ numbers, named }: Group, places: readonly number[], from: number, limit: number): number {
  let candidate = seek(numbers, from)
  for (let turn = 0, agreed = 0; agreed < named.length && candidate < limit; turn++) {
    const { at, lists } = named[turn % named.length] as Group['named'][number]
    const next = seek(lists[places[at] as number], candidate)
    agreed = next === candidate ? agreed + 1 : 1
    candidate = next
  }
  return Math.min(candidate, limit)
}

/** The first number of a list that is at least `least`, by bisection. */
function seek(list: readonly number[] | undefined, least: number): number {
  if (!list) return NONE
  if ((list[0] as number) >= least) return list[0] as number
  let low = 1
  for (let high = list.length; low < high; ) {
    const middle = (low + high) >> 1
    if ((list[middle] as number) < least) low = middle + 1
    else high = middle
  }
  return low < list.length ? (list[low] as number) : NONE
}
