import { _, match, matcher, union } from '@match2/core'
import { expectTypeOf } from 'expect-type'

const zero = () => 0

type Ok<Data> = { tag: 'Ok'; data: Data }
type Err = { tag: 'Err'; error: Error }
type Loading = { tag: 'Loading'; since: number }
type Request<Data = string> = Loading | { tag: 'Done'; value: Ok<Data> | Err }
declare const request: Request
const requests = match(request).by('tag', ['value', 'tag'])

// The handler gets the one value, narrowed by all the keys.
expectTypeOf(
  requests
    .with('Loading', _, (...all) => expectTypeOf(all).toEqualTypeOf<[Loading]>() && null)
    .with('Done', 'Err', ({ value }) => value.error)
    .with('Done', 'Ok', ({ value }) => value.data)
    .exhaustive(),
).toEqualTypeOf<null | Error | string>()
requests.with(_, 'Ok', ({ tag, value }) => [tag satisfies 'Done', expectTypeOf(value).toEqualTypeOf<Ok<string>>()])
requests.with(_, _, (all) => expectTypeOf(all).toEqualTypeOf<Request>())
requests.with('Loading', undefined, zero).with('Done', ['Ok', 'Err'], zero).exhaustive()
requests
  .with('Loading', _, zero)
  .with(_, 'Ok', zero)
  .otherwise(({ value }) => value.error)

expectTypeOf(
  matcher<Request, [limit: number]>()
    .by('tag', ['value', 'tag'])
    .returns<0 | 1>()
    .when(
      'Loading',
      _,
      ({ since }, limit) => since > limit,
      () => 1,
    )
    .with(_, _, () => 0)
    .exhaustive(),
).toEqualTypeOf<(value: Request, limit: number) => 0 | 1>()
declare const isLate: (each: Request) => each is Loading & { late: true }
requests.when(_, _, isLate, ({ late }) => late)

// Gaps. A key shows as `_` where the variant lacks it, or where all its tags are missing.
// @ts-ignore
requests.with('Loading', _, zero).with('Done', 'Ok', zero).exhaustive()
// @ts-ignore
requests.with('Done', _, zero).exhaustive()
// @ts-ignore
requests.with('Loading', _, zero).exhaustive()
// @ts-ignore
requests.exhaustive()
// @ts-ignore
match(request).by(['value', 'tag'], 'tag').with(_, 'Done', zero).exhaustive()

// @ts-ignore
requests.with('Loading', 'Ok', ({ value }) => value.data)
// @ts-ignore
requests.with('Done', _, zero).with('Done', 'Ok', ({ value }) => value.data)

// Keys of one member are independent. An optional key stays optional exactly while it may be `undefined`.
type Lamp = { status: 'on' | 'off'; mode?: 'warm' | 'cold' }
const lamps = matcher<Lamp>().by('status', 'mode')
lamps.with('on', 'warm', (lamp) => {
  expectTypeOf(lamp.status).toEqualTypeOf<'on'>()
  expectTypeOf(lamp).toExtend<{ mode: 'warm' }>()
  lamp.status = 'off'
})
lamps.with(_, ['cold', undefined], (lamp) => {
  expectTypeOf(lamp.mode).toEqualTypeOf<'cold' | undefined>()
  expectTypeOf<{ status: 'on' }>().toExtend<typeof lamp>()
})
lamps
  .with('on', _, zero)
  .with(_, undefined, zero)
  .otherwise((rest) => rest satisfies { status: 'off'; mode: string })
// What is left need not be a product: here `mode` is known only where `status` is `'on'`.
lamps.with('on', ['warm', undefined], zero).otherwise((rest) => rest satisfies { status: 'off' } | { mode: 'cold' })
// @ts-ignore
lamps.with(_, ['warm', 'cold'], zero).exhaustive()
// @ts-ignore
lamps.with('on', _, zero).with(_, ['warm', undefined], zero).exhaustive()

// Only a key that the case narrows is spelled out again.
type Cell = { row: 1 | 2; column: 1 | 2 }
matcher<Cell>()
  .by('row', 'column')
  .with(1, _, (cell) => expectTypeOf(cell).toEqualTypeOf<Cell & { readonly row: 1 }>())

// Paths that share a link see the same member of it.
type Reply = { body: { type: 'text'; format: 'plain' | 'html' } | { type: 'file'; format: 'pdf'; size: number } | null }
const replies = matcher<Reply>().by(['body', 'type'], ['body', 'format'])
replies
  .with('text', ['plain', 'html'], zero)
  .with(_, 'pdf', ({ body }) => body.size)
  .with(undefined, undefined, ({ body }) => expectTypeOf(body).toEqualTypeOf<null>())
  .exhaustive()
replies.with(_, _, (all) => expectTypeOf(all).toEqualTypeOf<Reply>())
replies.with(_, 'html', ({ body }) => body satisfies { type: 'text'; format: 'html' })
// @ts-ignore
replies.with('file', 'html', zero)

// `null` and other primitives are their own tag under every key.
const maybe = matcher<Lamp | null | 'none'>().by('status', 'mode')
maybe
  .with(null, _, (absent) => expectTypeOf(absent).toEqualTypeOf<null>())
  .with('none', 'none', zero)
  .with(['on', 'off'], _, (lamp) => expectTypeOf(lamp).toEqualTypeOf<Lamp>())
  .exhaustive()
// @ts-ignore
maybe.with(['on', 'off', 'none'], _, zero).exhaustive()

// A key that holds an object is taken by `_` alone.
const machine = matcher<{ on: boolean; value: 'idle' | { step: 1 | 2 } }>()
machine
  .by('value', ['value', 'step'])
  .with('idle', _, zero)
  .with(_, 1, ({ value }) => value.step satisfies 1)
  .with(_, 2, zero)
  .exhaustive()
const idle = machine.by('on', 'value').with(_, 'idle', zero)
idle.with(_, _, ({ value }) => value.step).exhaustive()
// @ts-ignore
idle.with(false, _, zero).exhaustive()
// @ts-ignore
match(request).by('tag', 'value').with('Loading', _, zero).exhaustive()

// Tuples
type Field = [{ _tag: 'Text' }, 'short' | 'long'] | [{ _tag: 'Flag' }, boolean]
matcher<Field>()
  .by([0, '_tag'], 1)
  .with('Text', 'short', ([, size]) => expectTypeOf(size).toEqualTypeOf<'short'>())
  .with(_, 'long', ([{ _tag }]) => expectTypeOf(_tag).toEqualTypeOf<'Text'>())
  .with('Flag', _, zero)
  .exhaustive()
const commands = matcher<readonly ['quit'] | readonly ['go', 'up' | 'down', number]>().by(0, 1)
commands
  .with('quit', _, zero)
  .with('go', ['up', 'down'], ([, , steps]) => steps + 1)
  .exhaustive()
// @ts-ignore
commands.with('go', _, zero).exhaustive()
// An array may be too short, and a record may lack a key.
// @ts-ignore
matcher<boolean[]>().by(0, 1).with([true, false], _, zero).exhaustive()
// @ts-ignore
matcher<Record<string, 1>>().by('a', 'b').with(_, 1, zero).exhaustive()
// @ts-ignore
matcher<Lamp | object>().by('status', 'mode').with(['on', 'off', undefined], _, zero).exhaustive()

// Tags of every kind
enum Level {
  Low = 0,
  High = 1,
}
type Entry = { level: Level; text: string; extra: unknown }
const entries = matcher<Entry>().by('level', 'text', 'extra')
entries.with(Level.Low, 'a', 1, (entry) => entry satisfies { level: Level.Low; text: 'a'; extra: 1 })
entries.with(Level.Low, _, _, ({ extra }) => expectTypeOf(extra).toBeUnknown())
// @ts-ignore
entries.with(Level.Low, _, _, zero).with(Level.High, 'a', _, zero).exhaustive()
matcher<unknown>()
  .by('a', 'b')
  .with(1, 2, zero)
  .otherwise((rest) => expectTypeOf(rest).toBeUnknown())

match(JSON.parse('{}'))
  .by('a', ['b', 'c'])
  .with(1, 2, (given) => expectTypeOf(given).toBeAny())

// Recursive types
type Expr = { op: 'num'; n: number } | { op: 'neg'; arg: Expr } | { op: 'add'; left: Expr; right: Expr }
export const simplify = (expr: Expr): Expr =>
  match(expr)
    .by('op', ['arg', 'op'], ['arg', 'arg', 'op'], ['left', 'op'], ['right', 'op'])
    .returns<Expr>()
    .with('neg', 'neg', 'num', _, _, ({ arg }) => ({ op: 'num', n: arg.arg.n }))
    .with('neg', 'neg', _, _, _, ({ arg }) => simplify(arg.arg))
    .with('add', _, _, 'num', 'num', ({ left, right }) => ({ op: 'num', n: left.n + right.n }))
    .otherwise((rest) => rest)

// Generic payloads, and type parameters
export const dataOf = <Data>(given: Request<Data>, fallback: Data): Data =>
  match(given)
    .by('tag', ['value', 'tag'])
    .with('Done', 'Ok', ({ value }) => value.data)
    .with('Done', 'Err', () => fallback)
    .with('Loading', _, () => fallback)
    .exhaustive()
export function settled<S extends Request>(given: S | null): S | string {
  const start = match(given).by('tag', ['value', 'tag']).returns<S | string>()
  // @ts-ignore
  start.with(['Loading', null], _, String).with('Done', 'Ok', String).exhaustive()
  return start
    .with(null, _, () => 'none')
    .with('Loading', _, (loading) => (loading.since > 0 ? loading : 'new'))
    .with('Done', 'Ok', ({ value }) => value.data)
    .with('Done', 'Err', (failed) => failed)
    .exhaustive()
}
export const inner = <R extends Ok<number> | Err>(given: { on: boolean; value: R }): R | number =>
  match(given)
    .by('on', ['value', 'tag'])
    .with(true, 'Ok', ({ value }) => value.data)
    .with(false, 'Ok', ({ value }) => value)
    .with(_, 'Err', ({ value }) => value.error.message.length)
    .exhaustive()
const startOf = <S extends Request>(given: S) => match(given).by('tag', ['value', 'tag'])
declare const loading: Loading
startOf(loading)
  .with('Loading', _, ({ since }) => since)
  .exhaustive()

// Two to eight keys
const wide = matcher<[1, 2, 3, 4, 5, 6, 7, boolean, 9]>()
wide.by(0, 1, 2, 3, 4, 5, 6, 7).with(1, 2, 3, 4, 5, 6, 7, true, (all) => all[7] satisfies true)
// @ts-ignore
wide.by(0, 1, 2, 3, 4, 5, 6, 7, 8)

// Mistakes
// @ts-ignore
matcher<Lamp>().by('status', 'mod')
// @ts-ignore
match(request).by('tag', 'since', ['value', 'tg'])
// @ts-ignore
match(request).by('tag', 'value', 'since' as 'since' | undefined)
// @ts-ignore
match(request).by(union<Request>().by('tag').of('Loading', 'Done'), ['value', 'tag'])
declare const either: 'status' | 'mode'
declare const name: string
// @ts-ignore
matcher<Lamp>().by(either, either)
// @ts-ignore
matcher<Record<string, Lamp>>().by([name, 'status'], [name, 'mode'])
// @ts-ignore
requests.cases({ Loading: zero })
// @ts-ignore
requests.by('tag')
// @ts-ignore
requests.with('Loading', zero)

// biome-ignore-start lint/suspicious/noConfusingVoidType: Flow's idiom for an absent key
// A key typed `void` holds `undefined`. A `_` may still follow its case.
type Change = { kind: 'a'; deleted?: void } | { kind: 'b'; deleted: true } | { kind: 'c'; deleted: void }
// biome-ignore-end lint/suspicious/noConfusingVoidType: see above
const changes = matcher<Change>().by('kind', 'deleted').with(_, true, zero)
changes.with(['a', 'c'], undefined, ({ kind }) => kind).exhaustive()
changes.with(_, undefined, zero).with(_, _, zero).exhaustive()
// @ts-ignore
changes.with('a', undefined, zero).exhaustive()
const deletions = matcher<Change>().by('deleted').with(true, zero)
deletions.with(undefined, ({ kind }) => expectTypeOf(kind).toEqualTypeOf<'a' | 'c'>()).exhaustive()
deletions.with(undefined, zero).with(_, zero).exhaustive()
// @ts-ignore
deletions.exhaustive()
