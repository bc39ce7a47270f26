import type { Result } from 'effect'
import type { Either } from 'effect-3'
import { _, match2 } from 'match2'

export function firstOf<A, E>(a: Result.Result<A, E>, b: Result.Result<A, E>): A | E[] {
  return match2(a, b)
    .either('Success', _, ({ success }) => success)
    .with('Failure', 'Failure', (left, right) => [left.failure, right.failure])
    .exhaustive()
}

// Effect 3 calls it Either.
export function firstRight<A, E>(a: Either.Either<A, E>, b: Either.Either<A, E>): A | E[] {
  return match2(a, b)
    .either('Right', _, ({ right }) => right)
    .with('Left', 'Left', (one, other) => [one.left, other.left])
    .exhaustive()
}
