import { fromClasses } from '@match2/adapters'
import { _, match2 } from 'match2'
import { Err, err, Ok, ok, type Result } from 'neverthrow'

/** neverthrow's own classes. Each handler gets them with the type arguments that the values were declared with. */
const Results = fromClasses({ Ok, Err })

/** Both values or all the errors, like neverthrow's `Result.combineWithAllErrors`. */
export function both<A, B, E>(a: Result<A, E>, b: Result<B, E>): Result<[A, B], E[]> {
  return match2(a, b)
    .by(Results)
    .returns<Result<[A, B], E[]>>()
    .with('Ok', 'Ok', (left, right) => ok([left.value, right.value]))
    .with('Err', 'Err', (left, right) => err([left.error, right.error]))
    .either('Err', _, ({ error }) => err([error]))
    .exhaustive()
}
