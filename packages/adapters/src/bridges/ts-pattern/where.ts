import { isMatching, type P } from 'ts-pattern'
import type { HasTail, PatternType } from './pattern-type.js'

/**
 * `Value` narrowed by a pattern, if ts-pattern can tell how. `P.narrow` reverses a tail, as `P.infer` does, and its
 * older versions take only what is known to be a pattern.
 */
type NarrowedByPattern<Value, Pattern> = [Pattern, HasTail<Pattern>] extends [
  infer Known extends P.Pattern<unknown>,
  never,
]
  ? [P.narrow<Value, Known>] extends [never]
    ? Value
    : P.narrow<Value, Known>
  : Value & PatternType<Pattern>

/** Types the callbacks in a pattern, which the constraint alone cannot while `Value` is being inferred. */
type PatternHint<Value> = NoInfer<P.Pattern<Value>>

/**
 * A guard for `.when` that tests each value against a ts-pattern pattern, and narrows the handler's arguments.
 *
 * @example
 * matcher2<Shape, Shape>().when('Circle', 'Rect', where({ r: P.number.gt(10) }, P.any), () => 'large')
 */
export function where<A, B, const Left extends P.Pattern<A>, const Right extends P.Pattern<B>>(
  leftPattern: Left & PatternHint<A>,
  rightPattern: Right & PatternHint<B>,
): ((a: A, b: B) => boolean) & {
  readonly '~narrows'?: { left: NarrowedByPattern<A, Left>; right: NarrowedByPattern<B, Right> }
} {
  const leftFits = isMatching(leftPattern as P.Pattern<unknown>)
  const rightFits = isMatching(rightPattern as P.Pattern<unknown>)
  return (a, b) => leftFits(a) && rightFits(b)
}
