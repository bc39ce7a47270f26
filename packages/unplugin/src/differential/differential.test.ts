import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compiledWhole, describeError, load } from '../run.fixture.js'
import { bodies, programOf } from './programs.fixture.js'
import { WORLD } from './world.fixture.js'

/** For a longer search: `SEEDS=200 pnpm test`. */
const seeds = Array.from({ length: Number(process.env.SEEDS ?? 2) }, (_item, at) => at + 1)

const place = fc.oneof({ weight: 3, arbitrary: fc.nat(5) }, { weight: 1, arbitrary: fc.nat(37) })

/** The trace of each call of each function, ending in its result or its error. */
function tracesOf(code, inputs) {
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

test.each(seeds)('random programs do the same, compiled and not: seed %i', (seed) => {
  const functions = fc.sample(bodies, { seed, numRuns: 200 })
  const inputs = fc.sample(fc.tuple(place, place, place), { seed, numRuns: 40 })
  // Most tools strip the types before the plug-in runs, and some after.
  const written = programOf(functions)
  const code = seed % 2 ? written : transformSync(written, { loader: 'ts', target: 'es2022' }).code
  const [plain, compiled] = [code, compiledWhole(code, 'program.ts', true)].map((text) => tracesOf(text, inputs))
  for (const [at, body] of functions.entries()) expect(compiled[at], body).toEqual(plain[at])

  // The programs reach handlers, misses and the library's checks alike.
  const endings = plain.flat().map((trace) => trace.split('\n').at(-1))
  const share = (pattern) => endings.filter((ending) => pattern.test(ending)).length / endings.length
  expect(share(/^(?!string \w+Error)/)).toBeGreaterThan(0.4)
  expect(share(/NoMatchError/)).toBeGreaterThan(0.03)
  expect(share(/TypeError/)).toBeGreaterThan(0.03)
})
