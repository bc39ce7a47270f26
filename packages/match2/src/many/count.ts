import { MOST } from '@match2/core/internal'

const FEWEST = 2

export function checkCount(caller: string, count: number): number {
  if (count >= FEWEST && count <= MOST) return count
  const advice = count > MOST ? 'Nest one match in another' : `For one, use ${caller.replace('N', '')}`
  throw new TypeError(`${caller} takes ${FEWEST} to ${MOST} values, not ${count}. ${advice}`)
}

/** Checks the arguments of `.by`, and gives one for each value. */
export function sourcesFor(count: number, given: readonly unknown[]): readonly unknown[] {
  if (given.length === count) return given
  if (given.length === 1) return Array(count).fill(given[0])
  throw new TypeError(`.by() takes one source, or one for each of the ${count} values, not ${given.length}`)
}
