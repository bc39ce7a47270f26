import type { Callback } from '../cases/callback.js'
import { UNLISTED, untagged } from '../tags/untagged.js'
import { _ } from '../tags/wildcard.js'
import type { Case } from './case.js'
import { type Places, placesOf } from './places.js'

/** A case is filed under at most this many keys for each tag that it names. */
const KEYS_PER_TAG = 16
/**
 * 2 ** 30, written out since esbuild keeps an unused power. A greater key is slow to hash, and past 2 ** 53 it would be
 * rounded, so that two combinations would share it.
 */
const GREATEST_KEY = 0x4000_0000

/** The places that a case names for the value at one position. */
interface NamedPlaces {
  readonly at: number
  readonly places: ReadonlySet<number>
}

interface Entry {
  /** The position of the case among all. */
  readonly number: number
  /** What the case names besides its key, if anything. */
  readonly rest: readonly NamedPlaces[] | undefined
}

/** The cases whose keys are made of the same values: `(A, _, X)` and `(B, _, Y)`, but not `(_, B, X)`. */
interface Group {
  readonly first: number
  /** A key is the sum of each value's place times its weight, which is 0 for a value that is left out. */
  readonly weights: readonly number[]
  readonly entries: Map<number, Entry[]>
}

/** Finds the cases for some places with one look-up a group. Its size follows the tags written, never their product. */
export class CaseIndex<Kept extends Case = Case> {
  readonly places: readonly Places[]
  private readonly groups: readonly Group[]

  /** `known` has an item for each value: the tags to number before those that the cases name. */
  constructor(
    private readonly cases: readonly Kept[],
    known: readonly (Iterable<unknown> | undefined)[],
  ) {
    const namedAt = (at: number): unknown[] => cases.flatMap(({ tags }) => (tags[at] === _ ? [] : takenBy(tags[at])))
    this.places = known.map((first = [], at) => placesOf([...first, ...namedAt(at)]))
    const groups = new Map<string, Group>()
    for (const [number, each] of cases.entries()) {
      const { weights, keys, rest } = this.keysOf(each)
      const name = weights.join()
      const group = groups.get(name) ?? { first: number, weights, entries: new Map() }
      groups.set(name, group)
      const entry = { number, rest: rest.length > 0 ? rest : undefined }
      for (const key of keys) if (!group.entries.get(key)?.push(entry)) group.entries.set(key, [entry])
    }
    this.groups = [...groups.values()]
  }

  /** The cases that name these places, in order, up to the first that has no condition. */
  casesAt(places: readonly number[]): Kept[] {
    const met: Kept[] = []
    for (let number = this.next(places, 0); number < this.cases.length; number = this.next(places, number + 1)) {
      const found = this.cases[number] as Kept
      if (!found.guard && !found.onlyUnequal) return met.length > 0 ? [...met, found] : [found]
      met.push(found)
    }
    return met
  }

  /** The handler for these places, if they alone choose it. */
  handlerAt(places: readonly number[]): Callback | undefined {
    const found = this.cases[this.next(places, 0)]
    return found && !found.guard && !found.onlyUnequal ? found.handler : undefined
  }

  /** The number of the first case from `from` on that names these places, or the count of cases. */
  private next(places: readonly number[], from: number): number {
    let best = this.cases.length
    for (const { first, weights, entries } of this.groups) {
      if (first >= best) break
      let key = 0
      for (let at = 0; at < places.length; at++) key += (places[at] as number) * (weights[at] as number)
      const found = entries.get(key)
      if (!found) continue
      for (const { number, rest } of found) {
        if (number >= best) break
        if (number >= from && (!rest || holdsAll(rest, places))) best = number
      }
    }
    return best
  }

  /** `([A, B], X)` gets the keys of `A × X` and `B × X`. Of several long lists only the first goes into the keys. */
  private keysOf({ tags }: Case): { weights: number[]; keys: number[]; rest: NamedPlaces[] } {
    const weights = tags.map(() => 0)
    const rest: NamedPlaces[] = []
    let keys = [0]
    let weight = 1
    let written = 0
    for (const [at, { size, placeOf }] of this.places.entries()) {
      const named = tags[at]
      if (typeof named !== 'object') continue
      const places = takenBy(named).map(placeOf)
      written += places.length
      if (keys.length * places.length > KEYS_PER_TAG * written || weight * size > GREATEST_KEY) {
        rest.push({ at, places: new Set(places) })
        continue
      }
      keys = keys.flatMap((key) => places.map((place) => key + place * weight))
      weights[at] = weight
      weight *= size
    }
    return { weights, keys, rest }
  }
}

function takenBy(named: readonly unknown[] = []): readonly unknown[] {
  return named.includes(untagged) ? [...new Set([...named, undefined, null, UNLISTED])] : named
}

function holdsAll(named: readonly NamedPlaces[], places: readonly number[]): boolean {
  return named.every((each) => each.places.has(places[each.at] as number))
}
