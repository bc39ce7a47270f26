import { Effect, type Result } from 'effect'
import { _, match, match2 } from 'match2'

export function firstOf<A, E>(a: Result.Result<A, E>, b: Result.Result<A, E>): A | E[] {
  return match2(a, b)
    .either('Success', _, ({ success }) => success)
    .with('Failure', 'Failure', (left, right) => [left.failure, right.failure])
    .exhaustive()
}

// A handler that `Effect.fn` makes gets its variant, in a table of one value as in one of pairs.
declare const parsed: Result.Result<number, string>
match(parsed).cases({
  Success: Effect.fn(function* (result) {
    // @ts-ignore
    return yield* Effect.succeed(result.nope)
  }),
})
match(parsed).cases({
  Success: (result) => Effect.succeed(result.success),
  [_]: Effect.fn(function* (rest) {
    // @ts-ignore
    return yield* Effect.succeed(rest.nope)
  }),
})
