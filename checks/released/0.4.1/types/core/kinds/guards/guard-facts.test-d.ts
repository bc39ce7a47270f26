import { type Adapter, matcher } from '@match2/core'
import type { IsSame } from '@match2/core/internal'
import { expectTypeOf } from 'expect-type'

declare function guard<Target>(): Adapter<{ It: Target }, never, unknown>

// A guard for a subtype gives that subtype.
type Bear = { name: string }
type Cub = { name: string; age: number }
matcher<Bear>()
  .by(guard<Cub>())
  .with('It', (cub) => expectTypeOf<IsSame<typeof cub, Cub>>().toEqualTypeOf<true>())

// Beside a member that passes, another with the guard's keys may pass too. A primitive with those keys does not.
type Sure = { length: 2; sure: true }
type Maybe = { length: number; maybe: true }
matcher<Sure | Maybe | string | { other: 1 }>()
  .by(guard<{ length: 2 }>())
  .with('It', (value) => expectTypeOf(value).toEqualTypeOf<Sure | (Maybe & { length: 2 })>())

// A clash is seen four objects down, and no further. It is not looked for in a union of objects.
type Deep<Kind> = { a: { b: { c: { d: { kind: Kind } } } } }
type Deeper<Kind> = { z: Deep<Kind> }
matcher<Deep<'a'> | (Deep<'b'> & { id: 1 })>()
  .by(guard<Deep<'a'>>())
  .with('It', (value) => expectTypeOf<Extract<typeof value, { id: 1 }>>().toBeNever())
matcher<Deeper<'a'> | (Deeper<'b'> & { id: 1 })>()
  .by(guard<Deeper<'a'>>())
  .with('It', (value) => expectTypeOf<Extract<typeof value, { id: 1 }>>().not.toBeNever())
matcher<{ in: { kind: 'a' } } | { in: { kind: 'b' }; id: 1 }>()
  .by(guard<{ in: { kind: 'a' } | { kind: 'c' } }>())
  .with('It', (value) => expectTypeOf<Extract<typeof value, { id: 1 }>>().not.toBeNever())
matcher<{ at: 1 } | { at: 2 | 3; id: 1 } | { at: object; id: 2 }>()
  .by(guard<{ at: 1 | 4 }>())
  .with('It', (value) => expectTypeOf(value).toEqualTypeOf<{ at: 1 }>())
