// Builds a matcher over as many tags a side as the command line says, and prints a `BuildCost`.
import { retainedBy } from '@match2/tooling/heap'
import { _, matcher2 } from 'match2'
import { median } from '../median.js'

export interface BuildCost {
  readonly milliseconds: number
  readonly bytes: number
  readonly nanosecondsPerCall: number
}

const tags = Array.from({ length: Number(process.argv[2]) }, (_item, place) => `T${place}`)

function build(): (a: string, b: string) => number {
  let steps = matcher2<string, string>().returns<number>()
  for (const tag of tags) steps = steps.with(tag, tag, () => 1)
  for (const tag of tags) steps = steps.with(tag, _, () => 2)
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
const values = Array.from({ length: 65_537 }, () => tags[Math.floor(Math.random() * tags.length)] ?? '')
const callAll = (): number => values.reduce((sum, value, at) => sum + pick(value, values[at + 1] ?? value), 0)
const COPIES = 50

const cost: BuildCost = {
  nanosecondsPerCall: (timed(callAll) * 1e6) / values.length,
  milliseconds: timed(build),
  bytes: retainedBy(() => Array.from({ length: COPIES }, build)).bytes / COPIES,
}
console.log(JSON.stringify(cost))
