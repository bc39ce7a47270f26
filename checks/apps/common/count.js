import { match, match2 } from './library.js'

/** What the test reads after each click. `library` is the number of steps that ran uncompiled. */
export const seen = { counts: {}, library: 0 }
globalThis.seen = seen

export function count(name, value) {
  seen.counts[name] = (seen.counts[name] ?? 0) + 1
  return value
}

for (const steps of [match(0), match2(0, 0)].map(Object.getPrototypeOf)) {
  for (const name of ['by', 'returns', 'with', 'when', 'cases', 'either', 'otherwise']) {
    const step = steps[name]
    steps[name] = function (...args) {
      // Compiled code has the library throw for a miss, by adapters of its own.
      if (name !== 'by' || typeof args[0] === 'string') seen.library++
      return step.apply(this, args)
    }
  }
}
