import { fromKeys, renderer } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { is, match, match2, matcher, partition, tagged, untagged } from 'match2'

const zero = () => 0
type Status = 'ready' | { inBlock: string } | { failed: { code: number } }
declare const status: Status
const Statuses = fromKeys('ready', 'inBlock', 'failed')

match(status)
  .by(Statuses)
  .with('ready', (ready) => expectTypeOf(ready).toEqualTypeOf<'ready'>())
  .with('inBlock', ({ inBlock }) => inBlock)
  .with('failed', ({ failed }) => failed.code)
  .exhaustive()
match2(status, status).by(Statuses).different(zero).cases({ ready: zero, inBlock: zero, failed: zero }).exhaustive()
renderer<Status>()
  .by(Statuses)
  .to<number>({ ready: zero, inBlock: ({ inBlock }) => inBlock.length, failed: zero })
// @ts-ignore
match(status).by(Statuses).with(['ready', 'inBlock'], zero).exhaustive()

// A new variant is an error until it is listed.
const open = matcher<Status | { dropped: true } | 'new' | 1>().by(Statuses).with(['ready', 'inBlock', 'failed'], zero)
// @ts-ignore
open.exhaustive()
open.with(untagged, (rest) => expectTypeOf(rest).toEqualTypeOf<{ dropped: true } | 'new' | 1>()).exhaustive()

// A key that is set beats one that is `null`, which beats one that is `undefined`.
type Good = { data: string; error: null }
type Bad = { data: null; error: Error }
const Results = fromKeys('data', 'error')
matcher<Good | Bad>()
  .by(Results)
  .with('data', (good) => expectTypeOf(good).toEqualTypeOf<Good>())
  .with('error', (bad) => expectTypeOf(bad).toEqualTypeOf<Bad>())
  .exhaustive()
matcher<{ data: undefined; error: null }>().by(Results).with('error', zero).exhaustive()
matcher<{ data: null; error: null }>().by(Results).with('data', zero).exhaustive()
matcher<{ data: 1; error?: never } | { data?: never; error: 2 }>()
  .by(Results)
  .with('data', ({ data }) => data satisfies 1)
  .with('error', ({ error }) => error satisfies 2)
  .exhaustive()

// An optional key stays optional, and promises no tag.
const optional = matcher<{ data?: 1; error?: 2 }>()
  .by(Results)
  .with(['data', 'error'], ({ data }) => expectTypeOf(data).toEqualTypeOf<1 | undefined>())
// @ts-ignore
optional.exhaustive()
// @ts-ignore
matcher<Record<string, 1>>().by(fromKeys('toString')).with('toString', zero).exhaustive()

// Wide types, enums and numbers
enum Phase {
  Ready = 'ready',
}
matcher<Phase>().by(Statuses).with('ready', zero).exhaustive()
matcher<string>()
  .by(Statuses)
  .with('ready', (text) => expectTypeOf(text).toEqualTypeOf<'ready'>())
matcher<object>()
  .by(Results)
  .with('data', ({ data }) => expectTypeOf(data).toEqualTypeOf<unknown>())
matcher<{ 0: 'a' } | { '1': 'b' }>().by(fromKeys('0', 1)).with(['0', 1], zero).exhaustive()

// Type arguments stay.
export const unwrap = <T, E>(result: { Ok: T } | { Err: E }, recover: (error: E) => T): T =>
  match(result)
    .by(fromKeys('Ok', 'Err'))
    .with('Ok', ({ Ok }) => Ok)
    .with('Err', ({ Err }) => recover(Err))
    .exhaustive()
export const orNone = <T, E>(result: { Ok: T } | { Err: E }): T | undefined =>
  is(fromKeys('Ok', 'Err'), 'Ok')(result) ? result.Ok : void result.Err

// Queries
declare const result: Good | Bad
declare const unsure: { data: string | null; error: Error | null }
if (is(Results, 'error')(result)) expectTypeOf(result).toEqualTypeOf<Bad>()
else expectTypeOf(result).toEqualTypeOf<Good>()
if (!is(Results, 'error')(unsure)) unsure.data
expectTypeOf(partition(Results, [result])).toEqualTypeOf<{ data: Good[]; error: Bad[] }>()
// @ts-ignore
tagged(Results, status)

// @ts-ignore
fromKeys()
// @ts-ignore
fromKeys('a', 'b', 'a')
// @ts-ignore
fromKeys(1, '1')
// @ts-ignore
fromKeys('a' as string)
// @ts-ignore
fromKeys(...['a', 'b'].sort())
// @ts-ignore
fromKeys(['a', 'b'])
fromKeys(...(['a', 'b'] as const))
fromKeys('a')
