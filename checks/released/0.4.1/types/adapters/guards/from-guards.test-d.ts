import { fromGuards } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, is, match, matcher, partition, tagOf } from 'match2'
import type { Animal } from '../animals.fixture.js'

const zero = () => 0
const Json = fromGuards({ List: Array.isArray, Text: (value: unknown): value is string => typeof value === 'string' })

matcher<string | number[]>()
  .by(Json)
  .with('List', (list) => expectTypeOf(list).toEqualTypeOf<number[]>())
  .with('Text', (text) => expectTypeOf(text).toEqualTypeOf<string>())
  .exhaustive()

matcher<unknown>()
  .by(Json)
  .with('List', (list) => expectTypeOf(list).toEqualTypeOf<unknown[]>())

// A value that no guard need take must have a case.
const wider = matcher<string | boolean>().by(Json).with(['List', 'Text'], zero)
wider.with(_, (rest) => expectTypeOf(rest).toEqualTypeOf<boolean>()).exhaustive()
// @ts-ignore
wider.exhaustive()

interface Horned {
  horns: number
}
declare const animal: Animal
const Heads = fromGuards({ Horned: (each: Animal): each is Animal & Horned => 'horns' in each })
expectTypeOf([animal].filter(is(Heads, 'Horned')).map(({ horns, name }) => name.repeat(horns))).toEqualTypeOf<
  string[]
>()
expectTypeOf(partition(Heads, [animal]).Horned).toEqualTypeOf<(Animal & Horned)[]>()

// Guards are never given what they do not take.
// @ts-ignore
match(1).by(Heads)
// @ts-ignore
is(Heads, 'Horned')(1)
// @ts-ignore
tagOf(Heads, 1)
// @ts-ignore
fromGuards({ Big: (value: number) => value > 1 })

// @ts-ignore
fromGuards({ A: (text: string): text is 'a' => text === 'a', One: (n: number): n is 1 => n === 1 })
// @ts-ignore
fromGuards({ Null: (value: unknown): value is null => value === null })

matcher<string | readonly number[]>()
  .by(Json)
  .with('List', (list) => expectTypeOf(list).toEqualTypeOf<readonly number[]>())
  .with('Text', zero)
  .exhaustive()

// A generic guard goes by its constraint, in the call as in a variable.
type Light = { on: true } | { on: false }
declare const isOn: <Given extends Light>(value: Given) => value is Extract<Given, { on: true }>
const lit = matcher<Light>()
  .by(fromGuards({ On: isOn }))
  .with('On', ({ on }) => expectTypeOf(on).toEqualTypeOf<true>())
// @ts-ignore
lit.exhaustive()

declare const isText: <Given>(value: Given) => value is Given & string
declare const isCount: <Given>(value: Given) => value is Given & number
const texts = matcher<string | number>()
  .by(fromGuards({ Text: isText, Count: isCount }))
  .with('Text', (text) => expectTypeOf(text).toEqualTypeOf<string>())
texts.with('Count', zero).exhaustive()
// @ts-ignore
texts.exhaustive()

// One that proves nothing for `unknown` may get any value, and covers none.
declare const isList: <Given>(value: Given) => value is Extract<Given, unknown[]>
const lists = matcher<string | string[]>()
  .by(fromGuards({ List: isList }))
  .with('List', (list) => expectTypeOf(list).toEqualTypeOf<string | string[]>())
lists.with(_, zero).exhaustive()
// @ts-ignore
lists.exhaustive()

// A generic call may make a guard in place.
declare const isLike: <Sample>(sample: Sample) => (value: unknown) => value is Sample
matcher<Date>()
  .by(fromGuards({ Date: isLike(new Date()) }))
  .with('Date', zero)
  .exhaustive()
