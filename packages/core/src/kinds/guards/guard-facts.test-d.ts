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

// A clash is seen four keys down, and no further. It is not looked for in a union of objects.
type At<Depth, Kind> = Depth extends [0, ...infer Less] ? { in: At<Less, Kind> } : { kind: Kind }
type Clash<Depth> = At<Depth, 'b'> & { id: 1 }
matcher<At<[0, 0, 0], 'a'> | Clash<[0, 0, 0]>>()
  .by(guard<At<[0, 0, 0], 'a'>>())
  .with('It', (value) => expectTypeOf(value).toEqualTypeOf<At<[0, 0, 0], 'a'>>())
matcher<At<[0, 0, 0, 0], 'a'> | Clash<[0, 0, 0, 0]>>()
  .by(guard<At<[0, 0, 0, 0], 'a'>>())
  .with('It', (value) => expectTypeOf<Extract<typeof value, { id: 1 }>>().not.toBeNever())
matcher<At<[0], 'a'> | Clash<[0]>>()
  .by(guard<{ in: { kind: 'a' } | { kind: 'c' } }>())
  .with('It', (value) => expectTypeOf<Extract<typeof value, { id: 1 }>>().not.toBeNever())
