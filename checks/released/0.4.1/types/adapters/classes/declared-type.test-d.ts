// What the value's declared type adds to what an adapter of classes knows.
import { fromClasses } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, type Adapter, is, match, match2, matcher, matcher2, matchN, partition, tagged } from 'match2'
import { Animal, Bear, Cub, Dinosaur, Fish } from '../animals.fixture.js'
import { Err, Ok, type Pending, Results } from '../results.fixture.js'

const zero = () => 0
declare const result: Ok<number> | Err | Pending
declare const settled: Ok<number> | Err

// Type arguments are kept.
match(result)
  .by(Results)
  .with('Ok', (ok) => expectTypeOf(ok).toEqualTypeOf<Ok<number>>())
matcher<typeof result>()
  .by(Results)
  .cases({ Ok: ({ value }) => value.toFixed(), [_]: (rest) => expectTypeOf(rest).toEqualTypeOf<Err | Pending>() })
export function unwrap<T>(value: Ok<T> | Err | Pending, other: T): T {
  return match(value)
    .by(Results)
    .with('Ok', (ok) => ok.value)
    .with(['Err', 'Pending'], () => other)
    .exhaustive()
}
export function zip<A, B>(a: Ok<A> | Err, b: Ok<B> | Err): Ok<[A, B]> | Err {
  return match2(a, b)
    .by(Results)
    .with('Ok', 'Ok', (left, right) => new Ok<[A, B]>([left.value, right.value]))
    .either('Err', _, (err) => err)
    .exhaustive()
}
expectTypeOf(partition(Results, [result])).toEqualTypeOf<{ Ok: Ok<number>[]; Err: Err[]; Pending: Pending[] }>()
expectTypeOf([result].filter(is(Results, 'Ok'))).toEqualTypeOf<Ok<number>[]>()
const box = tagged(Results, result)
if (box._tag === 'Ok') expectTypeOf(box.value).toEqualTypeOf<Ok<number>>()
export const valuesOf = <T>(all: (Ok<T> | Err)[]): T[] => partition(Results, all).Ok.map(({ value }) => value)

// Also those of a class that both takes and gives its parameter, so that a `Cell<number>` is no `Cell<unknown>`.
class Cell<T> {
  constructor(
    public value: T,
    public onChange: (value: T) => void,
  ) {}
}
const Cells = fromClasses({ Cell, Err })
declare const cell: Cell<number> | Err
match(cell)
  .by(Cells)
  .with('Cell', (each) => expectTypeOf(each).toEqualTypeOf<Cell<number>>())
  .with('Err', zero)
  .exhaustive()
expectTypeOf(partition(Cells, [cell]).Cell).toEqualTypeOf<Cell<number>[]>()
expectTypeOf([cell].filter(is(Cells, 'Cell'))).toEqualTypeOf<Cell<number>[]>()
if (is(Cells, 'Cell')(cell)) expectTypeOf(cell.value).toEqualTypeOf<number>()

matcher<Map<string, 1> | readonly string[] | 'a' | 'b'>()
  .by(fromClasses({ Map, Array, String, Date }))
  .with('Map', (map) => expectTypeOf(map).toEqualTypeOf<Map<string, 1>>())
  .with('Array', (list) => expectTypeOf(list).toEqualTypeOf<readonly string[]>())
  .with('String', (text) => expectTypeOf(text).toEqualTypeOf<'a' | 'b'>())
  .exhaustive()

// Every object has the shape of a class with no members.
class None {}
for (const Options of [fromClasses({ Ok, None })]) {
  matcher<Ok<number> | None>()
    .by(Options)
    .with('Ok', ({ value }) => value.toFixed())
    .with('None', zero)
    .exhaustive()
  expectTypeOf(([] as (Ok<number> | None)[]).filter(is(Options, 'Ok'))).toEqualTypeOf<Ok<number>[]>()
  matcher<Ok<number>>().by(Options).with('Ok', zero).exhaustive()
  // @ts-ignore
  matcher<None | 'text'>().by(Options).with(['Ok', 'None'], zero).exhaustive()
}

// A tag that no value can have needs no case, and no fallback sees it. It may still have a case.
const both = match(settled).by(Results).with('Ok', zero).with('Err', zero)
both.exhaustive()
both.with('Pending', ({ since }) => since).exhaustive()
both.with(_, zero).exhaustive()
match(settled)
  .by(Results)
  .with('Ok', zero)
  .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<Err>())
const pairs = match2(settled, settled).by(Results).with('Ok', ['Ok', 'Err'], zero)
pairs.with('Err', ['Ok', 'Err'], zero).exhaustive()
pairs.otherwise((left, right) => expectTypeOf([left, right] as const).toEqualTypeOf<readonly [Err, Ok<number> | Err]>())
pairs.cases({ Err: (_left, right) => expectTypeOf(right).toEqualTypeOf<Ok<number> | Err>(), Pending: zero })
// @ts-ignore
pairs.exhaustive()
const triples = matchN(settled, settled, settled).by(Results).with('Ok', ['Ok', 'Err'], _, zero)
triples.with('Err', _, ['Ok', 'Err'], zero).exhaustive()
triples.otherwise((first) => expectTypeOf(first).toEqualTypeOf<Err>())
triples.with('Pending', _, _, ({ since }) => since)

// A listed parent is not the tag of a listed child, and an intermediate class has only its own subclasses.
matcher<Cub>().by(fromClasses({ Bear, Cub })).with('Cub', zero).exhaustive()
abstract class Reptile extends Animal {
  protected scales = true
}
class Snake extends Reptile {
  length = 1
}
matcher<Reptile>()
  .by(fromClasses({ Snake, Dinosaur }, { base: Animal }))
  .with('Snake', ({ length }) => length)
  .exhaustive()

// In doubt a tag needs a case.
class Cached<T> extends Ok<T> {
  age = 0
}
const cached = matcher<Ok<number>>().by(fromClasses({ Ok, Cached })).with('Ok', zero)
cached.with('Cached', ({ value, age }) => value + age).exhaustive()
// @ts-ignore
cached.exhaustive()
const isFresh = is(fromClasses({ Ok, Cached, Err }), 'Ok')
expectTypeOf([settled].filter(isFresh)).toEqualTypeOf<Ok<number>[]>()
if (isFresh(settled)) expectTypeOf(settled.value).toEqualTypeOf<number>()
else expectTypeOf(settled).toEqualTypeOf<Ok<number> | Err>()
export const freshOr = <T>(value: Ok<T> | Err, other: T): T => (isFresh(value) ? value.value : other)
export const isPlayful = <A extends Animal>(animal: A): boolean =>
  is(fromClasses({ Cub, Twin: class extends Cub {} }), 'Cub')(animal) && animal.playful
matcher<Ok<number> | Cached<string>>()
  .by(fromClasses({ Ok, Cached }))
  .with('Cached', ({ value }) => expectTypeOf(value).toEqualTypeOf<number | string>())
declare const Annotated: Adapter<{ Ok: Ok<unknown>; Cached: Cached<unknown> }>
// @ts-ignore
matcher<Ok<number>>().by(Annotated).with('Ok', zero).exhaustive()
const rows = matcher<Bear & { id: 1 }>().by(fromClasses({ Bear, Cub })).with('Bear', zero)
rows.with('Cub', ({ id, playful }) => playful && id).exhaustive()
// @ts-ignore
rows.exhaustive()
const basedRows = matcher<Animal & { id: 1 }>().by(fromClasses({ Cub, Dinosaur }, { base: Animal }))
// @ts-ignore
basedRows.with('Dinosaur', ({ id, teeth }) => id + teeth).exhaustive()
// @ts-ignore
matcher<Bear>().by(fromClasses({ Bear, Fish })).with('Bear', zero).exhaustive()

// What the adapter cannot vouch for needs a fallback, which sees it as it was declared.
class Not {
  constructor(readonly operand: unknown) {}
}
const negated = matcher<Not | { on: boolean }>().by(fromClasses({ Not })).with('Not', zero)
negated.otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<{ on: boolean }>())
// @ts-ignore
negated.exhaustive()
matcher<Err | Pending | { error: string }>()
  .by(Results)
  .with('Err', zero)
  .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<Pending | { error: string }>())

matcher<Animal & { id: 1 }>()
  .by(fromClasses({ Dinosaur }))
  .with('Dinosaur', ({ id, teeth }) => id + teeth)
  .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<Animal & { id: 1 }>())

interface Job {
  run(): void
}
class Backup implements Job {
  #done = false
  run() {
    this.#done = !this.#done
  }
}
const jobs = matcher2<Job, Job>()
  .by(fromClasses({ Backup }))
  .with('Backup', _, (left, right) => expectTypeOf([left, right] as const).toEqualTypeOf<readonly [Backup, Job]>())
jobs.otherwise((left) => expectTypeOf(left).toEqualTypeOf<Job>())
// @ts-ignore
jobs.exhaustive()

// Type parameters
class Leaf {
  text = ''
}
class Wrap<T extends Leaf> {
  constructor(readonly inner: T) {}
}
export function bare<T extends Leaf>(value: T | Wrap<T>): T {
  return match(value)
    .by(fromClasses({ Wrap }))
    .with('Wrap', (wrap) => wrap.inner)
    .otherwise((leaf) => leaf)
}
export function same<R extends Ok<number> | Err>(value: R): R {
  const ok = match(value)
    .by(Results)
    .with('Ok', (each) => (each.value > 0 ? each : value))
  // @ts-ignore
  ok.exhaustive()
  return ok.with('Err', (err) => (err.error ? err : value)).exhaustive()
}
export const teethOf = <A extends Animal>(animals: A[]): A[] =>
  partition(fromClasses({ Dinosaur }, { base: Animal }), animals).Dinosaur.filter(({ teeth }) => teeth > 0)
export const listOf = <T>(value: T | T[]): T[] =>
  match(value)
    .by(fromClasses({ Array }))
    .with('Array', (list) => list)
    .otherwise((one) => [one])
export function errorOf<R extends Ok<number> | Err>(value: R): string {
  const wrapped = tagged(Results, value)
  return wrapped._tag === 'Err' ? wrapped.value.error : ''
}

// A constructor type with no `prototype` of its own, as in Zod 4
declare const Text: new () => { kind: 'text' }
const schemas = matcher<{ kind: 'text' } | { kind: 'date' }>().by(fromClasses({ Text })).with('Text', zero)
schemas.otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<{ kind: 'date' }>())
// @ts-ignore
schemas.exhaustive()

// A `[_]` row that only a spare tag can reach
matcher2<Err, Err | Pending>()
  .by(Results)
  .cases({ Err: { Err: zero, [_]: zero }, [_]: { [_]: (left) => left } })
  .exhaustive()

// Generic classes of one shape keep their own type arguments, and each still needs a case.
class Left<T> {
  constructor(readonly value: T) {}
}
const Sides = fromClasses({ Left, Ok })
export function fold<L, R>(either: Left<L> | Ok<R>, onLeft: (left: L) => R): R {
  // @ts-ignore
  matcher<Ok<R>>().by(Sides).with('Ok', zero).exhaustive()
  return match(either)
    .by(Sides)
    .with('Left', ({ value }) => onLeft(value))
    .with('Ok', ({ value }) => value)
    .exhaustive()
}
matcher<Left<string> | Ok<number>>()
  .by(Sides)
  .with('Left', ({ value }) => expectTypeOf(value).toEqualTypeOf<string>())
  .otherwise(({ value }) => expectTypeOf(value).toEqualTypeOf<number>())
