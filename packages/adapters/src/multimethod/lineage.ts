import { chainOf } from '../classes/class.js'
import { type ListedClass, mostSpecific } from '../classes/listed-class.js'
import { type Lookup, nearestOf } from '../classes/nearest.js'

/** The classes on one side of the definitions that take a value, most specific first. */
export type Lineage = readonly ListedClass[]

export function sidesOf(pairs: readonly Record<'left' | 'right', ListedClass>[]): [Lineages, Lineages] {
  return [new Lineages(pairs.map(({ left }) => left)), new Lineages(pairs.map(({ right }) => right))]
}

/** The classes on one side of a multimethod's definitions, and which of them take a value. */
class Lineages {
  readonly classes: readonly ListedClass[]
  /** The number of a value's lineage, or -1 if no class takes it. */
  readonly numberOf: Lookup
  private readonly byPrototype: ReadonlyMap<object, ListedClass>
  /** Those in which a class claims the value. They are numbered after the classes, which stand for their own. */
  private readonly claimed: Lineage[] = []

  constructor(given: readonly ListedClass[]) {
    this.byPrototype = new Map(given.map((listed) => [listed.prototype, listed]))
    this.classes = [...this.byPrototype.values()]
    const nearest = nearestOf(new Map(this.classes.map(({ prototype }, index) => [prototype, index])))
    this.numberOf = this.classes.some(({ claims }) => claims) ? this.withClaims(nearest) : nearest
  }

  at(number: number): Lineage {
    const nearest = this.classes[number]
    return nearest ? this.above(nearest.prototype) : (this.claimed[number - this.classes.length] ?? [])
  }

  /** The lineage of a prototype's instances, where no class claims them. */
  above(prototype: object | null): Lineage {
    return chainOf(prototype).flatMap((link) => this.byPrototype.get(link) ?? [])
  }

  private withClaims(nearest: Lookup): Lookup {
    const claimants = this.classes.filter(({ claims }) => claims)
    const numbers = new Map<string, number>()

    return (value) => {
      const index = nearest(value)
      const claiming = claimants.filter(({ claims }) => claims?.(value))
      if (claiming.length === 0) return index
      const own = this.byPrototype.get(Object.getPrototypeOf(value))
      const key = `${index} ${own !== undefined} ${claiming.map((claimant) => claimants.indexOf(claimant))}`
      let number = numbers.get(key)
      if (number === undefined) {
        const inherited = claiming.flatMap(({ prototype }) => this.above(prototype))
        number = this.classes.length + this.claimed.length
        this.claimed.push(ordered(own, [...claiming, ...this.at(index), ...inherited]))
        numbers.set(key, number)
      }
      return number
    }
  }
}

/** The order in which `fromClasses` would choose them, if each winner were struck off the list in turn. */
function ordered(own: ListedClass | undefined, candidates: Lineage): Lineage {
  const winner = own ?? mostSpecific(candidates)
  if (!winner) return []
  const rest = candidates.filter((candidate) => candidate !== winner)
  return [winner, ...ordered(undefined, rest)]
}
