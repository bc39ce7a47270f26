import { type Class, descends, nameOf, prototypeOf } from '../classes/class.js'

export type Method = (a: unknown, b: unknown, next: () => unknown) => unknown

export interface Parameter {
  readonly prototype: object
  readonly name: string
}

export interface Pair {
  readonly left: Parameter
  readonly right: Parameter
}

export interface Definition extends Pair {
  readonly handler: Method
  /** On the swapped half of an `.either`, the other half. */
  readonly mirrors?: Definition
}

export function toParameter(given: unknown, place: string): Parameter {
  return { prototype: prototypeOf(given, place), name: nameOf(given as Class) }
}

export function describePair({ left, right }: Pair): string {
  return `(${left.name}, ${right.name})`
}

/** Whether a definition applies to all that `pair` stands for. */
export function appliesTo(pair: Pair, definition: Pair): boolean {
  return (
    descends(pair.left.prototype, definition.left.prototype) &&
    descends(pair.right.prototype, definition.right.prototype)
  )
}

export interface Ranking {
  /** The definitions that a call and its `next` reach, most specific first. */
  readonly order: readonly Definition[]
  /** Those that tie after them, if any. */
  readonly tied: readonly Definition[]
}

export function rank(definitions: readonly Definition[], pair: Pair): Ranking {
  const fitting = definitions.filter((definition) => appliesTo(pair, definition))
  // As in a matcher, a pair that fits an `.either` both ways is not swapped.
  let rest = fitting.filter(({ mirrors }) => !mirrors || !fitting.includes(mirrors))
  const order: Definition[] = []
  for (;;) {
    const best = rest.filter((one) => !rest.some((other) => other !== one && appliesTo(other, one)))
    if (best.length !== 1) return { order, tied: best }
    order.push(...best)
    rest = rest.filter((definition) => definition !== best[0])
  }
}
