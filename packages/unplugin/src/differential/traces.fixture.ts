import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { describeError, load } from '../run.fixture.js'
import { WORLD } from './world.fixture.js'

/** For a longer search: `SEEDS=200 pnpm test`. */
export const seeds = Array.from({ length: Number(process.env.SEEDS ?? 2) }, (_item, at) => seedFor(at + 1))

const place = fc.oneof({ weight: 3, arbitrary: fc.nat(5) }, { weight: 1, arbitrary: fc.nat(41) })

export const inputsFor = (seed) => fc.sample(fc.tuple(place, place, place), { seed, numRuns: 40 })

/** The trace of each call of each function, ending in its result or its error. */
export function tracesOf(code, inputs) {
  const world = load(WORLD)
  const values = [...world.common, ...world.rare]
  return load(code, { world }).functions.map((run) =>
    inputs.map((places) => {
      const [a, b, c] = places.map((at) => values[at])
      // A guard may call the function again, with other values.
      const again = () => run.call('inner', c, a, b, world.live, world.stir)
      try {
        world.log(world.show(run.call('outer', a, b, c, world.imported, again)))
      } catch (error) {
        world.log(describeError(error).flat().map(world.show).join())
      }
      return world.trace.splice(0).join('\n')
    }),
  )
}
