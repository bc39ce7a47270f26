import { createRequire } from 'node:module'
import { transformSync as babel } from '@babel/core'
import { parse } from 'acorn'
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile } from '../src/compile.js'
import { bodies, programOf } from '../src/differential/programs.fixture.js'
import { inputsFor, seeds, tracesOf } from '../src/differential/traces.fixture.js'

const env = createRequire(import.meta.url).resolve('@babel/preset-env')

function lowered(code) {
  // Babel would merge the two imports of the library, and give one name to the other, which is not followed.
  const apart = code.replace(`* as M from 'match2'`, `* as M from 'again'`).replaceAll('2n', 'BigInt(2)')
  const script = transformSync(apart, { loader: 'ts', target: 'es2022' }).code
  const presets = [[env, { targets: 'ie 11', modules: 'commonjs' }]]
  const output = babel(script, { configFile: false, compact: false, presets }).code
  return `var exports = module.exports;${output.replace('require("again")', 'require("match2")')}`
}

test.each(seeds)('random programs that are CommonJS and ES5 stay so, and do the same: seed %i', (seed) => {
  // Lowering a generator takes its matches apart.
  const functions = fc.sample(bodies, { seed, numRuns: 150 }).filter((body) => !body.includes('yield'))
  const code = lowered(programOf(functions))
  const { compiled, skips } = compile(code, 'program.js')
  expect(skips).toEqual([])
  expect(compiled.code).not.toMatch(/\.(exhaustive|otherwise)\(/)
  expect(() => parse(compiled.code, { ecmaVersion: 5 })).not.toThrow()

  const [plain, fast] = [code, compiled.code].map((text) => tracesOf(text, inputsFor(seed)))
  for (const [at, body] of functions.entries()) expect(fast[at], body).toEqual(plain[at])
})
