import { fromClasses } from '@match2/adapters'
import { match, untagged } from 'match2'

// None of these adds a member to `Error`, so the compiler sees one shape in all of them.
export class NotFound extends Error {}
export class Gone extends NotFound {}
export class Timeout extends Error {}

const Failures = fromClasses({ NotFound, Timeout, SyntaxError })

export type Action = 'skip' | 'retry' | 'report' | 'give up'

/** An `Error` may be of any class, so this does not compile without its case for `untagged`. */
export const actionFor = (error: Error): Action =>
  match(error)
    .by(Failures)
    .returns<Action>()
    .with('NotFound', () => 'skip')
    .with('Timeout', () => 'retry')
    .with('SyntaxError', () => 'report')
    .with(untagged, () => 'give up')
    .exhaustive()

/** Runs all the jobs, and sorts the messages of the errors that they throw. */
export async function sortFailures(jobs: readonly (() => unknown)[]): Promise<Record<Action, string[]>> {
  const sorted: Record<Action, string[]> = { skip: [], retry: [], report: [], 'give up': [] }
  const file = (error: Error): number => sorted[actionFor(error)].push(error.message)
  for (const job of jobs) await Promise.resolve().then(job).catch(file)
  return sorted
}
