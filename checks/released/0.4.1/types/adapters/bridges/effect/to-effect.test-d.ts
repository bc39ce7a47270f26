import { type AmbiguousMatchError, fromClasses, multimethod, renderer } from '@match2/adapters'
import { toEffect } from '@match2/adapters/effect'
import { Effect } from 'effect'
import { expectTypeOf } from 'expect-type'
import { matcher, matcher2, type NoMatchError } from 'match2'
import { type Animal, Bear } from '../../animals.fixture.js'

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

// @ts-ignore
toEffect(matcher<0>().otherwise(() => 1))

// The channels are exact in generic code too.
export function lift<A, E, R>(run: (n: number) => Effect.Effect<A, E, R>): Effect.Effect<A, E | NoMatchError, R> {
  return toEffect(run)(1)
}
