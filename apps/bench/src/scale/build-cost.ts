// Builds a matcher over as many values, and as many tags each, as the command line says, and prints a `BuildCost`.
import { retainedBy } from '@match2/tooling/heap'
import { _, matcher2, matcherN } from 'match2'
import { median } from '../median.js'

export interface BuildCost {
  readonly milliseconds: number
  readonly bytes: number
  readonly nanosecondsPerCall: number
}

/** The types cannot follow steps that a loop adds for any number of values. */
interface Steps {
  with(...given: unknown[]): Steps
  otherwise(handler: () => number): (...values: string[]) => number
}

const [count = 0, size = 0] = process.argv.slice(2).map(Number)
const tags = Array.from({ length: size }, (_item, place) => `T${place}`)
const each = <Item>(make: (at: number) => Item): Item[] => Array.from({ length: count }, (_item, at) => make(at))

/** Each tag has a case that names it for all values, and one that names it for one value. */
function build(): (...values: string[]) => number {
  let steps = (count === 2 ? matcher2() : matcherN()) as unknown as Steps
  for (const tag of tags) steps = steps.with(...each(() => tag), () => 1)
  for (const [place, tag] of tags.entries()) {
    steps = steps.with(...each((at) => (at === place % (count - 1) ? tag : _)), () => 2)
  }
  return steps.otherwise(() => 3)
}

function timed(run: () => unknown): number {
  return median(
    Array.from({ length: 31 }, () => {
      const start = performance.now()
      run()
      return performance.now() - start
    }),
  )
}

const pick = build()
const calls = Array.from({ length: 65_536 }, () => each(() => tags[Math.floor(Math.random() * size)] ?? ''))
const callAll = (): number => calls.reduce((sum, values) => sum + pick(...values), 0)
const COPIES = 50

const cost: BuildCost = {
  nanosecondsPerCall: (timed(callAll) * 1e6) / calls.length,
  milliseconds: timed(build),
  bytes: retainedBy(() => Array.from({ length: COPIES }, build)).bytes / COPIES,
}
console.log(JSON.stringify(cost))
