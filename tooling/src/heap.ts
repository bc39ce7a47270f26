import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

setFlagsFromString('--expose-gc')
export const collectGarbage: () => void = runInNewContext('gc')

/** The bytes that stay allocated after `run`, while its result is held. */
export function retainedBy<Result>(run: () => Result): { bytes: number; result: Result } {
  const before = used()
  const result = run()
  return { bytes: used() - before, result }
}

function used(): number {
  collectGarbage()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}
