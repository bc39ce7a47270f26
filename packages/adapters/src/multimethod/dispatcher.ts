import { deadEnd } from './dead-end.js'
import { type Definition, rank } from './definition.js'
import { sidesOf } from './lineage.js'

export type Call = (a: unknown, b: unknown) => unknown

/** A handler, and what its `next` runs. */
interface Link {
  readonly handler: Definition['handler']
  readonly next?: Link
}

/**
 * Dispatches on a fixed set of definitions, so a late `next` follows those of its own call. It caches by the classes
 * that have a definition, and so holds no other class.
 */
export function dispatcher(definitions: readonly Definition[], own: (error: Error) => Error): Call {
  const [lefts, rights] = sidesOf(definitions)
  const [rowOf, columnOf] = [lefts.numberOf, rights.numberOf]
  const rows = lefts.classes.map((): Link[] => [])

  function resolve(row: number, column: number): Link {
    const ranking = rank(definitions, lefts.at(row), rights.at(column))
    const end: Call = (a, b) => {
      throw own(deadEnd(a, b, ranking, [lefts.classes, rights.classes]))
    }
    const link = ranking.order.reduceRight((next: Link, { handler }): Link => ({ handler, next }), { handler: end })
    if (row >= 0 && column >= 0) {
      rows[row] ??= []
      rows[row][column] = link
    }
    return link
  }

  return (a, b) => {
    const row = a == null ? -1 : rowOf(a)
    const column = b == null ? -1 : columnOf(b)
    return run(rows[row]?.[column] ?? resolve(row, column), a, b)
  }
}

function run({ handler, next }: Link, a: unknown, b: unknown): unknown {
  // Only the last link has no next, and its handler throws.
  return handler(a, b, () => run(next as Link, a, b))
}
