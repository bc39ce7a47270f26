const FEWEST = 2
const MOST = 8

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

/** How many functions follow the selectors of a step. */
export const CALLBACKS = { with: 1, when: 2 }

export function checkSelectors(step: keyof typeof CALLBACKS, count: number, given: readonly unknown[]): void {
  if (given.length === count + CALLBACKS[step]) return
  const rest = step === 'when' ? 'a guard and a handler' : 'a handler'
  throw new TypeError(
    `.${step}() takes a selector for each of the ${count} values, then ${rest}, but got ${given.length} arguments`,
  )
}
