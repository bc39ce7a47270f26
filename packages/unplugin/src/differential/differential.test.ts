import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { parseSync } from 'oxc-parser'
import { walk } from 'oxc-walker'
import { expect, test } from 'vitest'
import { compiledWhole } from '../run.fixture.js'
import { targetsOf } from '../syntax/nodes.js'
import { bodies, programOf } from './programs.fixture.js'
import { inputsFor, seeds, tracesOf } from './traces.fixture.js'

/** The names that `var`, `let` and `const` declare, as often as they do. */
function variablesIn(code) {
  const names = []
  walk(parseSync('program.ts', code).program, {
    enter: (node) => node.type === 'VariableDeclarator' && names.push(...targetsOf(node.id).map(({ name }) => name)),
  })
  return names
}

test.each(seeds)('random programs do the same, compiled and not: seed %i', (seed) => {
  const functions = fc.sample(bodies, { seed, numRuns: 200 })
  const inputs = inputsFor(seed)
  // Most tools strip the types before the plug-in runs, and some after.
  const written = programOf(functions)
  const code = seed % 2 ? written : transformSync(written, { loader: 'ts', target: 'es2022' }).code
  const [plain, compiled] = [code, compiledWhole(code, 'program.ts', true)].map((text) => tracesOf(text, inputs))
  for (const [at, body] of functions.entries()) expect(compiled[at], body).toEqual(plain[at])

  // A tool that adds imports goes by the names that a file declares, in any scope.
  const added = variablesIn(compiledWhole(code, 'program.ts', true)).filter((name) => !name.startsWith('m2$'))
  expect(added.sort()).toEqual(variablesIn(code).sort())

  // The programs reach handlers, misses and the library's checks alike.
  const endings = plain.flat().map((trace) => trace.split('\n').at(-1))
  const share = (pattern) => endings.filter((ending) => pattern.test(ending)).length / endings.length
  expect(share(/^(?!string \w+Error)/)).toBeGreaterThan(0.4)
  expect(share(/NoMatchError/)).toBeGreaterThan(0.03)
  expect(share(/TypeError/)).toBeGreaterThan(0.03)
})
