import { _, is, match, matcher, partition, tagged, typeOf, untagged } from '@match2/core'
import { expectTypeOf } from 'expect-type'

const zero = () => 0
type User = { id: number; name: string }
type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json }

// Only the kinds that the type allows need a case, and a handler gets the members as they were declared.
matcher<Json>()
  .by(typeOf)
  .with(null, (none) => expectTypeOf(none).toEqualTypeOf<null>())
  .with(['boolean', 'number', 'string'], (plain) => expectTypeOf(plain).toEqualTypeOf<boolean | number | string>())
  .with('array', (items) => expectTypeOf(items).toEqualTypeOf<readonly Json[]>())
  .with('object', (fields) => expectTypeOf(fields).toEqualTypeOf<{ readonly [key: string]: Json }>())
  .exhaustive()
// @ts-ignore
matcher<User | undefined>().by(typeOf).with('object', zero).exhaustive()
matcher<'a' | 1n | (() => void) | Date | symbol>()
  .by(typeOf)
  .cases({
    string: (text) => expectTypeOf(text).toEqualTypeOf<'a'>(),
    bigint: zero,
    symbol: zero,
    function: (call) => call(),
    object: (date) => date.getTime(),
  })
  .exhaustive()
// biome-ignore lint/suspicious/noConfusingVoidType: a callback's result has it
matcher<User | void>().by(typeOf).with('object', zero).with(untagged, zero).exhaustive()

// An object type also has each kind that is assignable to it.
const iterable = matcher<Iterable<string>>()
  .by(typeOf)
  .with('string', (text) => expectTypeOf(text).toEqualTypeOf<string>())
  .with('array', (items) => expectTypeOf(items).toEqualTypeOf<string[]>())
// @ts-ignore
iterable.exhaustive()
// @ts-ignore
matcher<{ name: string }>().by(typeOf).with('object', zero).exhaustive()
matcher<object>().by(typeOf).with(['object', 'array', 'function'], zero).exhaustive()
matcher<{}>()
  .by(typeOf)
  .with(['object', 'array', 'function', 'string', 'number', 'bigint', 'boolean'], zero)
  // @ts-ignore
  .exhaustive()
matcher<unknown>()
  .by(typeOf)
  .with('array', (items) => expectTypeOf(items).toEqualTypeOf<unknown[]>())
  .with(['object', 'function', 'string', 'number', 'bigint', 'boolean', 'symbol', untagged], zero)
  .exhaustive()

// Type parameters
export const orElse = <T>(value: T | undefined, other: T): T =>
  match(value)
    .by(typeOf)
    .with(undefined, () => other)
    .with(_, (present) => present)
    .exhaustive()
export const listed = <T extends User>(value: T | T[]): T[] =>
  match(value)
    .by(typeOf)
    .with('array', (all) => all)
    .with('object', (one) => [one])
    .exhaustive()

// Queries
declare const json: Json
declare const some: object | string[] | 1
if (is(typeOf, 'array')(json)) expectTypeOf(json).toEqualTypeOf<readonly Json[]>()
else expectTypeOf(json).toEqualTypeOf<Exclude<Json, readonly Json[]>>()
// An array is an `object` for the compiler, and is still there after this guard.
if (!is(typeOf, 'object')(some)) expectTypeOf<string[]>().toExtend<typeof some>()
expectTypeOf([json].filter(is(typeOf, ['string', 'number']))).toEqualTypeOf<(string | number)[]>()
export const shout = <T>(value: T) => is(typeOf, 'string')(value) && value.toUpperCase()
export const count = (value: unknown) => is(typeOf, 'array')(value) && value.length
expectTypeOf(partition(typeOf, ['a', 1] as const).string).toEqualTypeOf<'a'[]>()
// @ts-ignore
partition(typeOf, [json])
const box = tagged(typeOf, json)
if (box._tag === 'array') expectTypeOf(box.value).toEqualTypeOf<readonly Json[]>()
