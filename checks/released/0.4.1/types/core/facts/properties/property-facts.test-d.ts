import { _, match, matcher, partition, union } from '@match2/core'
import { expectTypeOf } from 'expect-type'

const zero = () => 0

// A member with several tags is narrowed to those of the case, and stays as it is if the case takes them all.
type Letter = { type: 'a' | 'b' | 'c'; n: number }
matcher<Letter>()
  .by('type')
  .with('a', ({ type }) => expectTypeOf(type).toEqualTypeOf<'a'>())
  .otherwise(({ type }) => expectTypeOf(type).toEqualTypeOf<'b' | 'c'>())
matcher<Letter>()
  .by('type')
  .with(_, (letter) => expectTypeOf(letter).toEqualTypeOf<Letter>())
matcher<'a' | (string & {})>().with('a', (text) => expectTypeOf(text).toEqualTypeOf<'a'>())
matcher<string>().with(['a', 'b'], (text) => expectTypeOf(text).toEqualTypeOf<'a' | 'b'>())
matcher<{ type: 'a' | (string & {}) }>()
  .by('type')
  .cases({ a: ({ type }) => expectTypeOf(type).toEqualTypeOf<'a'>() })
matcher<{ readonly on?: boolean }>()
  .by('on')
  .with(true, (value) => {
    expectTypeOf(value.on).toEqualTypeOf<true>()
    // @ts-ignore
    value.on = true
  })
  .with([false, undefined], ({ on }) => expectTypeOf(on).toEqualTypeOf<false | undefined>())
  .exhaustive()

matcher<{ status: 'on' | 'off' }>()
  .by('status')
  .with('on', (lamp) => {
    expectTypeOf(lamp.status).toEqualTypeOf<'on'>()
    lamp.status = 'off'
    // @ts-ignore
    lamp.status = 'dim'
  })
matcher<{ done: boolean }>()
  .by('done')
  .with(false, (task) => {
    expectTypeOf(task.done).toEqualTypeOf<false>()
    task.done = true
  })
matcher<{ game: { phase: 'play' | 'over' } }>()
  .by(['game', 'phase'])
  .with('play', ({ game }) => {
    game.phase = 'over'
  })
// A member that is not narrowed can be assigned under any key.
matcher<{ key: string }>()
  .by('key')
  .with('Enter', (event) => {
    event.key = 'Tab'
  })
matcher<{ readonly status: 'on' | 'off' }>()
  .by('status')
  .with('on', (lamp) => {
    // @ts-ignore
    lamp.status = 'off'
  })

// An `unknown` value with the tag `'Gone'` may be that string, or any object with that `_tag`.
matcher<unknown>().with('Gone', (caught) => (caught as { _tag: 'Gone'; id: number }).id)

// Brands are not there at run time.
declare const mark: unique symbol
type Up = 'up' & { brand: 'Up' }
declare const UP: Up
const down = matcher<'down' | Up>().with('down', zero)
down.with('up', (up) => expectTypeOf(up).toEqualTypeOf<Up>()).exhaustive()
down.with(UP, zero).exhaustive()
down.cases({ up: zero }).exhaustive()
// @ts-ignore
down.exhaustive()
matcher<{ _tag: 1 & { brand: 1 } & { [mark]: 2 } }>().with(1, zero).exhaustive()

// Where some member has a tag, one without the property has `undefined`.
const titled = matcher<{ title: string } | { title: string; type: 'num'; max: 1 }>()
  .by('type')
  .with('num', ({ max }) => max)
titled.with(undefined, (plain) => expectTypeOf(plain).toEqualTypeOf<{ title: string }>()).exhaustive()
// @ts-ignore
titled.exhaustive()
matcher<'idle' | { busy: 'a' }>()
  .with('idle', zero)
  .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<{ busy: 'a' }>())

// Where none has, `null` and `_` still work. `undefined` would take the objects too.
const sized = matcher<{ kind: 'a'; size: number } | null>().with(null, zero)
sized.with(_, ({ size }) => size).exhaustive()
sized.otherwise(({ size }) => size)
export const messageOf = <E extends Error>(error: E): E =>
  match(error)
    .with(_, (same) => (same.message ? same : error))
    .exhaustive()
// @ts-ignore
sized.with('a', zero)
// @ts-ignore
sized.exhaustive()
// @ts-ignore
matcher<{ id: string } | undefined>().with(undefined, zero)

// @ts-ignore
matcher<{ _tag: 'A' } | object>().with(['A', undefined], zero).exhaustive()

// An object in a tag's place is no tag.
const state = matcher<{ value: 'idle' | { busy: 'a' } }>().by('value')
// @ts-ignore
state.with('idel', zero)
// @ts-ignore
state.with('idle', zero).exhaustive()
state.with('idle', zero).otherwise(({ value }) => value.busy)

// Paths
type A = { meta: { kind: 'a' }; a: 1 }
type B = { meta: { kind: 'b' }; b: 2 }
const nested = matcher<A | B>()
  .by(['meta', 'kind'])
  .with('a', (value) => expectTypeOf(value).toEqualTypeOf<A>())
nested.cases({ b: ({ b }) => b }).exhaustive()
// @ts-ignore
nested.exhaustive()
const linked = matcher<{ def?: { type: 'list'; item: 1 } | { type: 'text' } | null }>()
  .by(['def', 'type'])
  .with('list', ({ def }) => def.item)
  .with('text', zero)
linked.with(undefined, ({ def }) => expectTypeOf(def).toEqualTypeOf<null | undefined>()).exhaustive()
// @ts-ignore
linked.exhaustive()
matcher<[{ _tag: 'L' }, 'left'] | [{ _tag: 'R' }, 'right']>()
  .by([0, '_tag'])
  .with('L', ([, side]) => expectTypeOf(side).toEqualTypeOf<'left'>())
matcher<{ 'a.b': 1 }>().by('a.b').with(1, zero).exhaustive()
export const kindOf = <T extends A | B>(value: T): T | 1 =>
  match(value)
    .by(['meta', 'kind'])
    .with('a', ({ a }) => a)
    .with('b', (b) => b)
    .exhaustive()
declare const somePath: string[]
// @ts-ignore
matcher<A | B>().by(['meta', 'knid'])
// @ts-ignore
matcher<A | B>().by([])
// @ts-ignore
matcher<A | B>().by(somePath)

// A union's adapter on a wider type
interface Base {
  type: string
}
interface Num extends Base {
  type: 'Num'
  n: number
}
interface Neg extends Base {
  type: 'Neg'
  operand: Base
}
const Expr = union<Num | Neg>().by('type').of('Num', 'Neg')
const numbers = matcher<Base>()
  .by(Expr)
  .with('Num', (num) => expectTypeOf(num).toEqualTypeOf<Num>())
numbers.otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<Base>())
// @ts-ignore
numbers.with('Neg', zero).exhaustive()
matcher<Num>().by(Expr).with('Num', zero).exhaustive()
matcher<Num | { type: 'Add' } | 'Num'>()
  .by(Expr)
  .with('Num', (num) => expectTypeOf(num).toEqualTypeOf<Num>())
  .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<{ type: 'Add' } | 'Num'>())
// @ts-ignore
matcher<{ type: 'Add' }>().by(Expr)

// A member that is wider than some variants has them, with their own types, though it can have no other tag.
matcher<{ type: 'Num' | 'Neg' }>()
  .by(Expr)
  .with('Num', (num) => expectTypeOf(num).toEqualTypeOf<Num>())
// One that names its tags is only narrowed. It need not have a variant's fields.
matcher<{ type: 'Num' | 'Add'; id: 1 }>()
  .by(Expr)
  // @ts-ignore
  .with('Num', (num) => num.n)
matcher<{ type: string; id: 1 }>()
  .by(Expr)
  .with('Num', ({ id, n }) => id + n)
matcher<{ type?: string }>()
  .by(Expr)
  .with(undefined, ({ type }) => expectTypeOf(type).toEqualTypeOf<undefined>())

// A tag that may be unset, as in a protobuf `oneof`
type OneOf = { case: 'n'; value: number } | { case: undefined }
const OneOf = union<OneOf>().by('case').of('n')
const set = matcher<OneOf>()
  .by(OneOf)
  .with('n', ({ value }) => value)
set.with(undefined, (unset) => expectTypeOf(unset).toEqualTypeOf<{ case: undefined }>()).exhaustive()
// @ts-ignore
set.exhaustive()
// @ts-ignore
partition(OneOf, [] as OneOf[])
