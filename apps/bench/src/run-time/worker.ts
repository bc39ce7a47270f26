// Times the contender modules that are named on the command line, in this process alone, and prints a `Sample`.
import { pathToFileURL } from 'node:url'
import { median } from '../median.js'

export interface Sample {
  readonly nanoseconds: number
  /** A hash of every result in order. It is the same for all contenders on as many values. */
  readonly checksum: number
}

interface Module {
  readonly makers: readonly ((n: number) => object)[]
  /** Takes one list for each parameter of the contender. */
  readonly run: (...columns: (readonly object[])[]) => number
}

const [count = 0, milliseconds = 0] = process.argv.slice(2, 4).map(Number)
const modules: Module[] = await Promise.all(process.argv.slice(4).map((file) => import(pathToFileURL(file).href)))

/** Every cell equally often, in an order that is fixed, and too long for the processor to learn. */
function shuffled(cells: number): number[] {
  let seed = 1
  const keyed = Array.from({ length: count }, (_item, place) => {
    seed = (seed * 48_271) % 2_147_483_647
    return { cell: place % cells, key: seed }
  })
  return keyed.sort((a, b) => a.key - b.key).map(({ cell }) => cell)
}

const jobs = modules.map(({ makers, run }) => {
  const size = makers.length
  const cells = shuffled(size ** run.length)
  const columns = Array.from({ length: run.length }, (_item, at) =>
    cells.map((cell, n) => makers[Math.floor(cell / size ** at) % size]?.(at === 0 ? n : n % 1000) ?? {}),
  )
  return (): number => run(...columns)
})

let checksum = 0

function passes(duration: number): number[] {
  const times: number[] = []
  for (const end = performance.now() + duration; times.length === 0 || performance.now() < end; ) {
    const start = performance.now()
    for (const job of jobs) checksum = job()
    times.push(((performance.now() - start) * 1e6) / count / jobs.length)
  }
  return times
}

// Hundreds of handlers take the engine a while to optimise.
passes(2 * milliseconds)
const sample: Sample = { nanoseconds: median(passes(milliseconds)), checksum }
console.log(JSON.stringify(sample))
