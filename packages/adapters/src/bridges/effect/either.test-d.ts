import type { Either } from 'effect'
import { _, match2 } from 'match2'

export function firstRight<A, E>(a: Either.Either<A, E>, b: Either.Either<A, E>): A | E[] {
  return match2(a, b)
    .either('Right', _, ({ right }) => right)
    .with('Left', 'Left', (one, other) => [one.left, other.left])
    .exhaustive()
}
