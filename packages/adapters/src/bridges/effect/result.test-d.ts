import type { Result } from 'effect'
import { _, match2 } from 'match2'

export function firstOf<A, E>(a: Result.Result<A, E>, b: Result.Result<A, E>): A | E[] {
  return match2(a, b)
    .either('Success', _, ({ success }) => success)
    .with('Failure', 'Failure', (left, right) => [left.failure, right.failure])
    .exhaustive()
}
