import { fromClasses } from '@match2/adapters'
import { fromPatterns, where } from '@match2/adapters/ts-pattern'
import { expectTypeOf } from 'expect-type'
import { _, is, matcher, matcher2, tagged } from 'match2'
import { match, P } from 'ts-pattern'
import { Animal, Bear, Fish } from '../../animals.fixture.js'

const zero = () => 0

const Values = fromPatterns({
  Large: P.number.gt(100),
  Number: P.number,
  Names: P.array(P.union(P.string, null)),
  Point: { x: P.number, y: P.optional(P.number), kind: 'point' },
})
matcher<number | string[] | { kind: 'point'; x: number; label: string }>()
  .by(Values)
  .with(['Large', 'Number'], (number) => expectTypeOf(number).toEqualTypeOf<number>())
  .with('Names', (names) => expectTypeOf(names).toEqualTypeOf<string[]>())
  .with('Point', (point) => point.label.repeat(point.x))
  .exhaustive()
matcher<unknown>()
  .by(Values)
  .with('Point', (point) => expectTypeOf(point.x).toEqualTypeOf<number>())

// A pattern that is stricter than its type proves no value to have a tag.
declare const someNumber: number
const Strict = fromPatterns({
  Large: { n: P.number.gt(100) },
  Tested: { n: P.when((n) => n === 1) },
  Other: { n: P.not(0) },
  Equal: { n: someNumber },
  Either: { n: P.union(P.number.int(), P.string) },
  Anything: P.when(() => false),
})
const strict = matcher<{ n: number }>()
  .by(Strict)
  .with(['Large', 'Tested', 'Other', 'Equal', 'Either', 'Anything'], zero)
strict.with(_, ({ n }) => n).exhaustive()
// @ts-ignore
strict.exhaustive()

type State = { _tag: 'Idle' } | { _tag: 'Failed'; error: { code: 404 | 500; hint?: string } }
type Signal = { _tag: 'Retry'; delay: number | 'now' } | { _tag: 'Stop' }
const rules = matcher2<State, Signal>()
rules.when('Failed', 'Retry', where({ error: { code: 500, hint: P.string } }, { delay: P.number }), (state, signal) => {
  expectTypeOf(state.error.code).toEqualTypeOf<500>()
  expectTypeOf(state.error.hint).toEqualTypeOf<string>()
  expectTypeOf(signal.delay).toEqualTypeOf<number>()
})
rules.when('Failed', _, where({ error: { code: P.number.gt(404) } }, P.any), (state, signal) => {
  expectTypeOf(state.error.code).toEqualTypeOf<404 | 500>()
  expectTypeOf(signal).toEqualTypeOf<Signal>()
})
// @ts-ignore
rules.when('Failed', _, where({ error: { code: 418 } }, P.any), zero)
// @ts-ignore
rules.when(_, _, where(P.any, P.any), zero).exhaustive()

// ts-pattern checks a hierarchy through `tagged`, though Bear and Fish have one shape.
declare const animal: Animal
const bear = match(tagged(fromClasses({ Bear, Fish }, { base: Animal }), animal)).with(
  { _tag: 'Bear' },
  ({ value }) => value.name,
)
bear.with({ _tag: 'Fish' }, zero).exhaustive()
// @ts-ignore
bear.exhaustive()

if (!is(Values, 'Large')(someNumber)) expectTypeOf(someNumber).toEqualTypeOf<number>()
const Sizes = fromPatterns({ Sized: { length: P.number } })
// @ts-ignore
matcher<string>().by(Sizes).with('Sized', zero).exhaustive()
// @ts-ignore
fromPatterns({ Null: P.nullish })
