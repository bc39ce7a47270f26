import { type AmbiguousMatchError, fromClasses, multimethod, renderer } from '@match2/adapters'
import { fromSchemas, toEffect } from '@match2/adapters/effect'
import { Effect, Schema } from 'effect'
import { expectTypeOf } from 'expect-type'
import { matcher, matcher2, type NoMatchError } from 'match2'
import { type Animal, Bear } from '../animals.fixture.js'

const Ids = fromSchemas({ Name: Schema.String, Row: Schema.Struct({ id: Schema.Number }) })
matcher<string | { id: number }>()
  .by(Ids)
  .with('Name', (name) => name.length)
  .with('Row', (row) => row.id)
  .exhaustive()
const untrusted = matcher<unknown>()
  .by(Ids)
  .with('Row', (row) => expectTypeOf(row).toEqualTypeOf<{ readonly id: number }>())
// @ts-expect-error Cases are missing ... a value with no tag
untrusted.with('Name', String).exhaustive()
// @ts-expect-error is not assignable
fromSchemas({ Name: 'string' })

declare const load: Effect.Effect<number, { _tag: 'Offline' }, 'Network'>
declare const read: Effect.Effect<string, { _tag: 'Denied' }, 'Disk'>
const fetch = toEffect(
  matcher2<'remote' | 'local', 0, [retries: number]>()
    .with('remote', 0, () => load)
    .with('local', 0, () => read)
    .exhaustive(),
)
expectTypeOf(fetch('local', 0, 1)).toEqualTypeOf<
  Effect.Effect<number | string, { _tag: 'Offline' } | { _tag: 'Denied' } | NoMatchError, 'Network' | 'Disk'>
>()
expectTypeOf(Effect.catchTag(fetch('local', 0, 1), 'NoMatchError', () => Effect.succeed(0))).toEqualTypeOf<
  Effect.Effect<number | string, { _tag: 'Offline' } | { _tag: 'Denied' }, 'Network' | 'Disk'>
>()

expectTypeOf(toEffect(multimethod<Animal, Animal, Effect.Effect<1>>())).toEqualTypeOf<
  (a: Animal, b: Animal) => Effect.Effect<1, NoMatchError | AmbiguousMatchError>
>()
expectTypeOf(toEffect(renderer(fromClasses({ Bear })).to<typeof load, 'theme'>({ Bear: () => load }))).toEqualTypeOf<
  (value: Bear, context: 'theme') => Effect.Effect<number, { _tag: 'Offline' } | NoMatchError, 'Network'>
>()

// @ts-expect-error 'number' is not assignable
toEffect(matcher<0>().otherwise(() => 1))

// @ts-expect-error is not assignable
renderer(fromSchemas({ Maybe: Schema.NullOr(Schema.Number) })).to<string>({ Maybe: () => '' })(null)
