// Prints how many levels the named recursion descends before the stack overflows, in a process that has optimised nothing yet.
import { levels, RECURSIONS } from './recursions.js'

try {
  RECURSIONS[process.argv[2] ?? '']?.()
} catch (error) {
  if (!(error instanceof RangeError)) throw error
}
console.log(levels.count)
