// A handler keeps what is known of a value whose type has a type parameter.
import { fromClasses } from '@match2/adapters'
import { match, partition } from 'match2'

abstract class Expression<Value> {
  abstract evaluate(): Value
}
declare class Literal<Value> extends Expression<Value> {
  value: Value
  evaluate(): Value
}
declare class Sum extends Expression<number> {
  terms: number[]
  evaluate(): number
}
const Expressions = fromClasses({ Literal, Sum }, { base: Expression })

export const evaluate = <Value>(expression: Expression<Value>): Value =>
  match(expression)
    .by(Expressions)
    .with('Literal', (literal) => literal.evaluate())
    .with('Sum', (sum) => sum.evaluate())
    .exhaustive()

export const sets = <Item>(lists: Iterable<Item>[]): Iterable<Item>[] =>
  partition(fromClasses({ Set, Object }), lists).Set
