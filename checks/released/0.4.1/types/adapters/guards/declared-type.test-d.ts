// What the value's declared type adds to what an adapter of guards knows.
import { fromGuards } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, is, match, matcher, partition } from 'match2'

const zero = () => 0
type Cat = { purrs: true }
type Dog = { barks: true }
type Crate = { nails: number }
declare const isPet: (value: unknown) => value is Cat | Dog

const Pets = fromGuards({ Pet: isPet })
matcher<Cat | Crate>()
  .by(Pets)
  .with('Pet', (pet) => expectTypeOf(pet).toEqualTypeOf<Cat>())
  .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<Crate>())
expectTypeOf(([] as (Cat | Crate)[]).filter(is(Pets, 'Pet'))).toEqualTypeOf<Cat[]>()
expectTypeOf(partition(Pets, [] as (Cat | Crate)[]).Pet).toEqualTypeOf<Cat[]>()
matcher<Cat | Crate | 0>()
  .by('nails')
  .when(_, isPet, (pet) => expectTypeOf(pet).toEqualTypeOf<Cat>())

// A member that clashes with a guard's type, at any depth, cannot pass it.
type A = { meta: { kind: 'a' }; a: 1 }
type B = { meta: { kind: 'b' }; b: 2 }
declare const isA: (value: unknown) => value is { meta: { kind: 'a' } }
declare const isB: (value: unknown) => value is { meta: { kind: 'b' } }
declare const isC: (value: unknown) => value is { meta: { kind: 'c' } }
declare const isText: (value: unknown) => value is string
matcher<A | B>()
  .by(fromGuards({ a: isA, b: isB, c: isC, text: isText }))
  .with('a', (value) => expectTypeOf(value).toEqualTypeOf<A>())
  .with('b', (value) => expectTypeOf(value).toEqualTypeOf<B>())
  .exhaustive()

// One that is merely unrelated may pass it all the same.
declare const isCrate: (value: unknown) => value is Crate
const packed = matcher<Cat>()
  .by(fromGuards({ Crate: isCrate, Pet: isPet }))
  .with('Pet', zero)
packed.with('Crate', ({ nails, purrs }) => purrs && nails).exhaustive()
// @ts-ignore
packed.exhaustive()

// A guard that takes everything covers the rest.
declare const isAnything: (value: unknown) => value is unknown
const Rest = fromGuards({ Text: isText, Rest: isAnything })
matcher<string | number | Cat>().by(Rest).with(['Text', 'Rest'], zero).exhaustive()
matcher<unknown>().by(Rest).with(['Text', 'Rest', null, undefined], zero).exhaustive()

export function lengthOf<T extends Cat>(value: T | T[]): T {
  return match(value)
    .by(fromGuards({ List: Array.isArray }))
    .with('List', (list) => list[0])
    .otherwise((one) => one)
}

declare function isBoxed<T>(value: unknown): value is { boxed: T }
matcher<{ boxed: number } | string>()
  .by(fromGuards({ Boxed: isBoxed, Text: isText }))
  .with('Boxed', ({ boxed }) => expectTypeOf(boxed).toEqualTypeOf<number>())
  .with('Text', zero)
  .exhaustive()

// A string has the shape of `{ length: number }`, but such a guard is likely to want an object.
declare const isSized: (value: unknown) => value is { length: number }
const sized = matcher<string | number[]>().by(fromGuards({ Sized: isSized }))
// @ts-ignore
sized.with('Sized', zero).exhaustive()

// A primitive cannot pass a guard that wants a key which it lacks.
matcher<string>()
  .by(fromGuards({ Crate: isCrate, Text: isText }))
  .with('Text', zero)
  .exhaustive()
