import type { ListedClass } from '../classes/listed-class.js'
import type { Lineage } from './lineage.js'

export type UntypedMethod = (a: unknown, b: unknown, next: () => unknown) => unknown

export interface Pair {
  readonly left: ListedClass
  readonly right: ListedClass
}

export interface Definition extends Pair {
  readonly handler: UntypedMethod
  /** On the swapped half of an `.either`, the other half. */
  readonly mirrors?: Definition
}

export function describePair({ left, right }: Pair): string {
  return `(${left.name}, ${right.name})`
}

export interface Ranking {
  /** The definitions that a call and its `next` reach, most specific first. */
  readonly order: readonly Definition[]
  /** Those that tie after them, if any, and the pair that is at least as specific as each. */
  readonly tie?: { readonly tied: readonly Definition[]; readonly settledBy: Pair }
}

/** A definition, and how far up each value's lineage its classes are. */
interface Fit {
  readonly definition: Definition
  readonly left: number
  readonly right: number
}

export function rank(definitions: readonly Definition[], lefts: Lineage, rights: Lineage): Ranking {
  const fits = definitions
    .map((definition) => ({
      definition,
      left: heightIn(lefts, definition.left),
      right: heightIn(rights, definition.right),
    }))
    .filter(({ left, right }) => left >= 0 && right >= 0)
  // As in a matcher, a pair that fits an `.either` both ways is not swapped.
  let rest = fits.filter(({ definition }) => !fits.some((other) => other.definition === definition.mirrors))
  const order: Definition[] = []
  for (;;) {
    const best = rest.filter((one) => !rest.some((other) => beats(other, one)))
    const [first] = best
    if (!first) return { order }
    if (best.length > 1) {
      const settledBy = { left: lowest(best, 'left'), right: lowest(best, 'right') }
      return { order, tie: { tied: best.map(({ definition }) => definition), settledBy } }
    }
    order.push(first.definition)
    rest = rest.filter((fit) => fit !== first)
  }
}

function heightIn(lineage: Lineage, { prototype }: ListedClass): number {
  return lineage.findIndex((listed) => listed.prototype === prototype)
}

function beats(one: Fit, other: Fit): boolean {
  return one !== other && one.left <= other.left && one.right <= other.right
}

function lowest(fits: readonly Fit[], side: keyof Pair): ListedClass {
  return fits.reduce((one, other) => (one[side] <= other[side] ? one : other)).definition[side]
}
