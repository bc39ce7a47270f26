import { fromClasses } from '@match2/adapters'
import { Data, Effect, type Exit, Match, type Option, Unify } from 'effect'
import { expectTypeOf } from 'expect-type'
import { _, match, match2, tagged } from 'match2'
import { Animal, Bear, Fish } from '../../animals.fixture.js'

export function both<A, B>(a: Option.Option<A>, b: Option.Option<B>): [A, B] | undefined {
  const some = match2(a, b).with('Some', 'Some', (left, right): [A, B] => [left.value, right.value])
  // @ts-ignore
  some.with('None', _, () => undefined).exhaustive()
  return some.either('None', _, () => undefined).exhaustive()
}

export function valueOr<A, E>(exit: Exit.Exit<A, E>, fallback: Option.Option<A>): A | undefined {
  return match2(exit, fallback)
    .with('Success', _, ({ value }) => value)
    .with('Failure', 'Some', (_exit, { value }) => value)
    .with('Failure', 'None', () => undefined)
    .exhaustive()
}

type Remote<A> = Data.TaggedEnum<{ Loading: {}; Ready: { readonly data: A } }>
export function dataOf<A>(remote: Remote<A>): A | null {
  return match(remote)
    .cases({ Loading: () => null, Ready: ({ data }) => data })
    .exhaustive()
}

class Timeout extends Data.TaggedError('Timeout')<{ ms: number }> {}
class Refused extends Data.TaggedError('Refused')<{ ms: number }> {}
declare const failure: Timeout | Refused
const timeout = match(failure).with('Timeout', (error) => expectTypeOf(error).toEqualTypeOf<Timeout>())
// @ts-ignore
timeout.exhaustive()

// An inline match gives a union of Effects, which `Unify.unify` joins.
const mixed = match2(failure, failure)
  .with('Timeout', _, () => Effect.succeed(1))
  .otherwise(() => Effect.fail('refused'))
expectTypeOf(Effect.suspend(() => Unify.unify(mixed))).toEqualTypeOf<Effect.Effect<number, string>>()

// Match checks a hierarchy through `tagged`, though Bear and Fish have one shape.
declare const animal: Animal
const bear = Match.value(tagged(fromClasses({ Bear, Fish }, { base: Animal }), animal)).pipe(
  Match.tag('Bear', ({ value }) => value.name),
)
Match.exhaustive(bear.pipe(Match.tag('Fish', () => '')))
// @ts-ignore
Match.exhaustive(bear)
