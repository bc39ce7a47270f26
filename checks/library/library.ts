// A user's library, whose declaration file spells out our types. `pnpm freeze` emits it for each release.
import { family, fromClasses, fromGuards, fromKeys, multimethod, renderer, untagged } from '@match2/adapters'
import {
  _,
  is,
  match,
  match2,
  matcher,
  matcher2,
  matcherN,
  partition,
  tagged,
  typeOf,
  union,
  type Variants,
} from 'match2'

export type Shape = Variants<{ Circle: { r: number }; Rect: { w: number }; Empty: {} }>
export const Shape = union<Shape>().of('Circle', 'Rect', 'Empty')
export type Msg = { type: 'open'; url: string } | { type: 'close' }

export abstract class Animal {
  name = ''
}
export class Bear extends Animal {
  claws = 20
}
export class Fish extends Animal {
  fins = 7
}
export class Eel extends Fish {}

export const Animals = fromClasses({ Bear, Fish }, { base: Animal })
export const Json = fromGuards({
  List: Array.isArray,
  Text: (value: unknown): value is string => typeof value === 'string',
})

export const pairs = matcher2<Shape, Shape>()
export const messages = matcher2<Msg, Animal | null>()
export const circles = pairs
  .by(Shape)
  .returns<number>()
  .with('Circle', _, ({ r }) => r)
export const meals = matcher2<Animal, Animal, [hungry: boolean]>()
  .by(Animals)
  .either('Bear', 'Fish', ({ claws }, { fins }) => claws + fins)
export const one = matcher<Msg>()
export const opened = one.by('type').with('open', ({ url }) => url)
export const sized = matcher<string | number[] | boolean>()
  .by(Json)
  .with('List', ({ length }) => length)
export const inline = (a: Shape, b: Shape) => match2(a, b).different(() => 'different')
export const inlineOne = (a: Shape) => match(a).with('Circle', ({ r }) => r)
export const table = { Rect: () => 1, [_]: () => 0 }

export const isBear = is(Animals, 'Bear')
export const isCircle = is(Shape, 'Circle')
export const sort = (animals: Animal[]) => partition(Animals, animals)
export const box = (animal: Animal) => tagged(Animals, animal)

export const show = renderer(Animals).to<string, { unit: string }>({
  Bear: ({ claws }, { context }) => `${claws} ${context.unit}`,
  Fish: ({ fins }) => `${fins} fins`,
})
export const eats = multimethod<Animal, Animal, boolean>().define(Animal, Animal, () => false)

export class Crate<T> {
  constructor(readonly content: T) {}
}
export const Cargo = fromClasses({ Crate, Bear, Fish })
export const cargo = matcher<Crate<number> | Bear | { note: string }>()
  .by(Cargo)
  .with('Bear', ({ claws }) => claws)
export const triples = matcherN<[Shape, { last: { kind: 'a' | 'b' } }, boolean]>()
  .by('_tag', ['last', 'kind'], '_tag')
  .with('Circle', 'a', _, ({ r }) => r)
export const radius = <S extends Shape>(shape: S) => match(shape).with('Circle', ({ r }) => r)
export const messageText = renderer<Msg>()
  .by('type')
  .to<string>({ open: ({ url }) => url, [_]: ({ type }) => type })
export const fishes = family(Animals, Fish)
export const isFish = is(Animals, fishes)
export const leaves = { [untagged]: ({ text }: { text: string }) => text }
export const prose = renderer<Msg | { text: string }>()
  .by('type')
  .to<string>({ open: ({ url }) => url, close: () => '', ...leaves })
export const keyed = matcher<{ on: boolean; shape: Shape }>()
  .by('on', ['shape', '_tag'])
  .with(true, 'Circle', ({ shape }) => shape.r)

// biome-ignore lint/suspicious/noExplicitAny: published packages have this default
export class Cell<Content = any> {
  constructor(readonly content: Content) {}
}
export type Stored = Cell | Bear
export const Store = fromClasses({ Cell, Bear })
export const stored = matcher<Stored>()
  .by(Store)
  .with('Bear', ({ claws }) => claws)

export const Sized = fromClasses<{ readonly size: number }>().of({ Map, Set })
export const Outcome = fromKeys('data', 'error')
export const outcomes = matcher<{ data: number } | { error: string }>()
  .by(Outcome)
  .with('data', ({ data }) => data)
export const changes = matcher2<string[] | undefined, string[] | undefined>()
  .by(typeOf)
  .with('array', 'array', (before, after) => after.length - before.length)
export const strangers = matcher<unknown>()
  .by(Store)
  .with(untagged, () => 'other')
