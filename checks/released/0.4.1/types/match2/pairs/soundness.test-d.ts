import { expectTypeOf } from 'expect-type'
import { _, match, match2, matcher2, matchN } from 'match2'
import type { Circle, Rect, Shape } from '../shapes.fixture.js'

const zero = () => 0
const ab = matcher2<'A' | 'B', 'X'>()

// What may or may not hold a tag covers nothing.
declare const oneOfTwo: 'A' | 'B'
declare const someTags: ('A' | 'B')[]
declare const onlyAs: 'A'[]
declare const oneOfTwoLists: ['A'] | ['B']
declare const listOfUnion: ['A' | 'B']
declare const maybeWildcard: 'A' | typeof _
declare const optionalPlace: ['A', 'B'?]
// biome-ignore lint/suspicious/noExplicitAny: `any` is what is tested
declare const untyped: any
// @ts-ignore
ab.with(oneOfTwo, 'X', zero).exhaustive()
// @ts-ignore
ab.with(someTags, _, zero).exhaustive()
// @ts-ignore
ab.with(onlyAs, _, zero).with('B', _, zero).exhaustive()
// @ts-ignore
ab.with(oneOfTwoLists, _, zero).exhaustive()
// @ts-ignore
ab.with(listOfUnion, _, zero).exhaustive()
// @ts-ignore
ab.with(maybeWildcard, _, zero).exhaustive()
// @ts-ignore
ab.with(untyped, _, zero).exhaustive()
// @ts-ignore
ab.when(_, _, () => true, zero).exhaustive()
// @ts-ignore
ab.with(optionalPlace, _, zero).exhaustive()
ab.with(['A', 'B', ...someTags], _, zero).exhaustive()
ab.with(oneOfTwo, _, (left) => expectTypeOf(left).toEqualTypeOf<'A' | 'B'>())

declare const flag: boolean
// @ts-ignore
match2(flag, 0).with(flag, 0, zero).exhaustive()

// Every kind of tag counts.
enum Color {
  Red,
  Green,
}
enum Word {
  Hi = 'hi',
}
const secret = Symbol()
const otherSecret = Symbol()
const kinds = matcher2<0 | '' | false | 2n | typeof secret | typeof otherSecret | Word, Color>()
  .with([0, '', false, 2n, secret, Word.Hi], _, zero)
  .with(otherSecret, Color.Red, (_left, right) => expectTypeOf(right).toEqualTypeOf<Color.Red>())
kinds.with(otherSecret, Color.Green, zero).exhaustive()
// @ts-ignore
kinds.exhaustive()

// The compiler lets any number pass for a numeric enum.
declare const someNumber: number
// @ts-ignore
matcher2<Color, Color>().with(someNumber, _, zero).exhaustive()

// Members of different enums can be equal.
enum Size {
  Small,
}
// @ts-ignore
matcher2<Color, Size>().different(zero).exhaustive()

// @ts-ignore
matcher2<1 | '1', 0>().with(1, 0, zero).exhaustive()

// @ts-ignore
matcher2<'A' | 'AB', 'BC' | 'C'>().with(_, 'BC', zero).with('A', 'C', zero).exhaustive()

// Absent values and tags need their own case.
type Maybe = { _tag?: 'A'; n: number } | null
const absent = matcher2<Maybe, Shape | undefined>().with('A', _, ({ n }) => n)
// @ts-ignore
absent.with(null, _, zero).with(undefined, ['Circle', 'Rect', 'Empty'], zero).exhaustive()
// @ts-ignore
absent.with(undefined, _, ({ n }) => n).exhaustive()

matcher2<Shape | undefined, Shape | undefined>()
  .with(undefined, undefined, zero)
  .with(undefined, _, (_left, right) => expectTypeOf(right).toEqualTypeOf<Shape>())
  .with(_, undefined, (left) => expectTypeOf(left).toEqualTypeOf<Shape>())
  .with(_, _, (left, right) => expectTypeOf([left, right]).toEqualTypeOf<Shape[]>())
  .exhaustive()

matcher2<string | undefined, number | undefined>()
  .with(undefined, _, zero)
  .with(_, undefined, zero)
  .with(_, _, (left, right) => left.repeat(right))
  .exhaustive()

// One variant with two tags
const twoTags = matcher2<{ _tag: 'A1' | 'A2'; n: number }, 0>().with('A1', 0, ({ n }) => n)
twoTags.with('A2', 0, ({ n }) => n).exhaustive()
// @ts-ignore
twoTags.exhaustive()

// Endless kinds of tag need `_`.
declare const text: string
declare const id: `id-${number}`
declare const branded: string & { brand: 1 }
// @ts-ignore
matcher2<{ _tag: string }, 0>().with('A', 0, zero).with(text, 0, zero).exhaustive()
// @ts-ignore
match2(id, 0).with(id, 0, zero).exhaustive()
// @ts-ignore
match2(branded, 0).with(branded, 0, zero).exhaustive()
// @ts-ignore
match2(text, text).different(zero).exhaustive()
// @ts-ignore
match2(untyped, 0).with('A', 0, zero).exhaustive()
// @ts-ignore
match2(untyped, untyped).by('kind').different(zero).exhaustive()
match2(untyped, text).with('A', 'B', zero).with(_, _, zero).exhaustive()
matcher2<{ _tag: string; wide: 1 } | Circle, 0>().with('Circle', 0, (left) =>
  expectTypeOf(left).toEqualTypeOf<{ _tag: string; wide: 1 } | Circle>(),
)

// Past the 25 combinations that the compiler's own tuple narrowing handles
type Six = { [N in 1 | 2 | 3 | 4 | 5 | 6]: { _tag: N; n: N } }[1 | 2 | 3 | 4 | 5 | 6]
const allButOne = matcher2<Six, Six>().with([1, 2, 3, 4, 5], _, zero).with(6, [1, 2, 3, 4, 6], zero)
allButOne.with(_, _, (left, right) => expectTypeOf([left.n, right.n] as const).toEqualTypeOf<readonly [6, 5]>())
// @ts-ignore
allButOne.exhaustive()

// Generic payloads
type Tree<T> = { _tag: 'Leaf'; value: T } | { _tag: 'Fork'; children: Tree<T>[] }
export function same<T>(a: Tree<T>, b: Tree<T>, equal: (a: T, b: T) => boolean): boolean {
  const result = match2(a, b)
    .with('Leaf', 'Leaf', (left, right) => equal(left.value, right.value))
    .with('Fork', 'Fork', (left, right) => left.children.length === right.children.length)
    .different(() => false)
    .exhaustive()
  expectTypeOf(result).toEqualTypeOf<boolean>()
  return result
}
export function firstLeaf<T>(a: Tree<T>, b: Tree<T>, fallback: T): T {
  return match2(a, b)
    .returns<T>()
    .either('Leaf', _, (leaf) => leaf.value)
    .cases({ Fork: { Fork: () => fallback } })
    .exhaustive()
}

// A handler that goes through a generic function
declare function logged<Args extends unknown[], Out>(handler: (...args: Args) => Out): (...args: Args) => Out
declare function traced<A, B, Out>(handler: (a: A, b: B) => Out): (a: A, b: B) => Out
matcher2<Shape, Shape>()
  .with(
    'Circle',
    'Rect',
    logged((left, right) => expectTypeOf([left, right] as const).toEqualTypeOf<readonly [Circle, Rect]>()),
  )
  .with(
    'Rect',
    'Circle',
    traced((left, right) => expectTypeOf([left, right] as const).toEqualTypeOf<readonly [Rect, Circle]>()),
  )

expectTypeOf(ab.with(_, _, async () => 1).exhaustive()('A', 'X')).toEqualTypeOf<Promise<number>>()

// A builder does not pass for one that covers more, or whose handlers return less.
let growing = ab.with('A', _, zero)
// @ts-ignore
growing = ab.when('A', _, Boolean, zero)
// @ts-ignore
growing = growing.when('B', _, Boolean, String)
expectTypeOf((flag ? growing.when(_, _, Boolean, String) : growing).otherwise(zero)('A', 'X')).toEqualTypeOf<
  number | string
>()

// A selector whose type is a type parameter covers nothing until it is known.
export function only<Name extends Shape['_tag']>(shape: Shape, name: Name): unknown {
  match(shape).when(name, Boolean, zero).otherwise(zero)
  match(shape)
    .with(name, (taken) => taken)
    .otherwise((rest) => rest)
  matchN(shape, shape, shape)
    .with(name, _, _, (taken) => taken)
    .otherwise((rest) => rest)
  return match2(shape, shape)
    .with(name, _, (taken) => taken)
    .otherwise((rest) => rest)
}
const without = <Name extends 'A' | 'B'>(name: Name) => ab.with(name, _, zero)
without('A').with('B', _, zero).exhaustive()
