import { NoMatchError } from '@match2/core'
import { describeClass } from '@match2/core/internal'
import { descends } from '../classes/class.js'
import { nearestOf } from '../classes/nearest.js'
import type { Own } from '../own-errors.js'
import { AmbiguousMatchError } from './ambiguous-match-error.js'
import { type Definition, describePair, type Parameter, type Ranking, rank } from './definition.js'

export type Call = (a: unknown, b: unknown) => unknown

/** A handler, and what its `next` runs. */
interface Link {
  readonly handler: Definition['handler']
  readonly next?: Link
}

/**
 * Dispatches on a fixed set of definitions, so a late `next` follows those of its own call. It caches by the nearest
 * classes that have a definition, and so holds no other class.
 */
export function dispatcher(definitions: readonly Definition[], own: Own): Call {
  const [lefts, nearestLeft] = numbered(definitions.map(({ left }) => left))
  const [rights, nearestRight] = numbered(definitions.map(({ right }) => right))
  const rows = lefts.map((): Link[] => [])

  function resolve(row: number, column: number): Link {
    const [left, right, links] = [lefts[row], rights[column], rows[row]]
    if (!left || !right || !links) return linked({ order: [], tied: [] }, own)
    links[column] = linked(rank(definitions, { left, right }), own)
    return links[column]
  }

  return (a, b) => {
    const row = a == null ? -1 : nearestLeft(a)
    const column = b == null ? -1 : nearestRight(b)
    return run(rows[row]?.[column] ?? resolve(row, column), a, b)
  }
}

function run({ handler, next }: Link, a: unknown, b: unknown): unknown {
  // Only the last link has no next, and its handler throws.
  return handler(a, b, () => run(next as Link, a, b))
}

function numbered(parameters: readonly Parameter[]): [Parameter[], (value: unknown) => number] {
  const distinct = [...new Map(parameters.map((parameter) => [parameter.prototype, parameter])).values()]
  return [distinct, nearestOf(new Map(distinct.map(({ prototype }, index) => [prototype, index])))]
}

function linked(ranking: Ranking, own: Own): Link {
  const end: Call = (a, b) => {
    throw own(deadEnd(a, b, ranking))
  }
  return ranking.order.reduceRight((next: Link, { handler }): Link => ({ handler, next }), { handler: end })
}

/** The error of a call, or of a `next`, that has no definition to run. */
function deadEnd(a: unknown, b: unknown, { order, tied }: Ranking): Error {
  const last = order.at(-1)
  if (tied.length > 0) return ambiguous(a, b, tied, last)
  if (!last) return missing(a, b)
  const message = `next() has nothing left to call: ${describePair(last)} is the last definition for ${describe(a, b)}.`
  return new NoMatchError(message, [undefined, undefined])
}

function missing(a: unknown, b: unknown): Error {
  const tags = [a, b].map((value) => (value === null ? null : undefined))
  return new NoMatchError(
    `No definition for ${describe(a, b)}. Add one with .define(), for these classes or their parents.`,
    tags,
  )
}

function ambiguous(a: unknown, b: unknown, tied: readonly Definition[], caller: Definition | undefined): Error {
  const pair = { left: deepest(tied.map(({ left }) => left)), right: deepest(tied.map(({ right }) => right)) }
  const defined = caller?.left.prototype === pair.left.prototype && caller.right.prototype === pair.right.prototype
  const fix = defined ? `Do not call next() from ${describePair(pair)}` : `Define ${describePair(pair)} to settle it`
  return new AmbiguousMatchError(`${tied.map(describePair).join(' and ')} tie for ${describe(a, b)}. ${fix}.`)
}

function deepest(parameters: readonly Parameter[]): Parameter {
  return parameters.reduce((one, other) => (descends(one.prototype, other.prototype) ? one : other))
}

function describe(a: unknown, b: unknown): string {
  return [a, b].map((value) => (value == null ? String(value) : describeClass(value))).join(' × ')
}
