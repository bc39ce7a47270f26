import { NoMatchError } from '@match2/core'
import { describeClass } from '@match2/core/internal'
import { type ListedClass, namesakeAdvice } from '../classes/listed-class.js'
import { AmbiguousMatchError } from './ambiguous-match-error.js'
import { describePair, type Ranking } from './definition.js'

type Sides = readonly [lefts: readonly ListedClass[], rights: readonly ListedClass[]]

/** The error of a call, or of a `next`, that has no definition to run. */
export function deadEnd(a: unknown, b: unknown, { order, tie }: Ranking, [lefts, rights]: Sides): Error {
  const values = [a, b].map((value) => (value == null ? String(value) : describeClass(value))).join(' × ')
  const last = order.at(-1)
  if (tie) {
    const { tied, settledBy } = tie
    const defined =
      last?.left.prototype === settledBy.left.prototype && last.right.prototype === settledBy.right.prototype
    const pair = describePair(settledBy)
    const fix = defined ? `Do not call next() from ${pair}` : `Define ${pair} to settle it`
    return new AmbiguousMatchError(`${tied.map(describePair).join(' and ')} tie for ${values}. ${fix}.`)
  }
  const tags = [a, b].map((value) => (value === null ? null : undefined))
  if (last) {
    const cause = `${describePair(last)} is the last definition for ${values}`
    return new NoMatchError(`next() has nothing left to call: ${cause}.`, tags)
  }
  const advice =
    adviceFor(lefts, a) ?? adviceFor(rights, b) ?? 'Add one with .define(), for these classes or their parents.'
  return new NoMatchError(`No definition for ${values}. ${advice}`, tags)
}

function adviceFor(listed: readonly ListedClass[], value: unknown): string | undefined {
  return value == null ? undefined : namesakeAdvice(listed, value)
}
