import { isMatching, type P } from 'ts-pattern'

/** `Value` narrowed by a pattern, if ts-pattern can tell how. */
type Narrowed<Value, Pattern> = [P.narrow<Value, Pattern>] extends [never] ? Value : P.narrow<Value, Pattern>

/** Types the callbacks in a pattern, which the constraint alone cannot while `Value` is being inferred. */
type Hint<Value> = NoInfer<P.Pattern<Value>>

/**
 * A guard for `.when` that tests each value against a ts-pattern pattern, and narrows the handler's arguments.
 *
 * @example
 * matcher2<Shape, Shape>().when('Circle', 'Rect', where({ r: P.number.gt(10) }, P.any), () => 'large')
 */
export function where<A, B, const Left extends P.Pattern<A>, const Right extends P.Pattern<B>>(
  leftPattern: Left & Hint<A>,
  rightPattern: Right & Hint<B>,
): ((a: A, b: B) => boolean) & { readonly '~narrows'?: { left: Narrowed<A, Left>; right: Narrowed<B, Right> } } {
  const leftFits = isMatching(leftPattern as P.Pattern<unknown>)
  const rightFits = isMatching(rightPattern as P.Pattern<unknown>)
  return (a, b) => leftFits(a) && rightFits(b)
}
