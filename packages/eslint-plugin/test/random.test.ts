import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { lintAndCompile, stubsIn } from './project.js'

const TAGS = ["'a'", "'b'", '1', 'true', 'null', 'E.X']

const side = fc.record({
  tags: fc.subarray(TAGS, { minLength: 1, maxLength: 3 }),
  isOpen: fc.nat(3).map((n) => n === 0),
})

const matches = fc.array(side, { minLength: 1, maxLength: 3 }).chain((sides) => {
  const cell = fc.tuple(...sides.map(({ tags }) => fc.constantFrom(...tags)))
  return fc.record({ sides: fc.constant(sides), covered: fc.uniqueArray(cell, { selector: String, maxLength: 6 }) })
})

const samples = fc.sample(matches, { seed: seedFor(1), numRuns: 24 })

function codeOf({ sides, covered }) {
  const types = sides.map(({ tags, isOpen }) => [...tags, ...(isOpen ? ['bigint'] : [])].join(' | ')).join(', ')
  const start = ['matcher', 'matcher2', 'matcherN'][sides.length - 1]
  const cases = covered.map((cell) => `.with(${cell.join(', ')}, () => 0)`).join('')
  return `import { ${start} } from 'match2'\nenum E { X = 'x', Y = 'y' }\n${start}<${sides.length > 2 ? `[${types}]` : types}>()${cases}.exhaustive()`
}

const member = fc.array(
  fc.oneof(fc.subarray([...TAGS, 'string', 'undefined', 'Date'], { minLength: 1, maxLength: 2 }), fc.constant(null)),
  { minLength: 3, maxLength: 3 },
)

test('the cases for several keys of a random union compile', async () => {
  const files = fc
    .sample(fc.array(member, { minLength: 1, maxLength: 4 }), { seed: seedFor(2), numRuns: 20 })
    .map((members, index) => {
      const types = members.map(
        (keys) => `{ id: 0; ${keys.flatMap((tags, at) => (tags ? `k${at}: ${tags.join(' | ')}` : []))} }`,
      )
      const type = [...types, '{ k0: 0; k1: 0; k2: 0 }'].join(' | ')
      return [
        `keys${index}.ts`,
        `import { matcher } from 'match2'\nenum E { X = 'x', Y = 'y' }\nmatcher<${type}>().by('k0', 'k1', 'k2').exhaustive()`,
      ]
    })
  for (const { results, errors } of Object.values(await lintAndCompile(Object.fromEntries(files)))) {
    expect({ suggestions: results.length, errors }, results[0]).toEqual({ suggestions: 1, errors: [] })
  }
})

test('every gap of a random match gets one case, and both suggestions compile', async () => {
  const linted = await lintAndCompile(Object.fromEntries(samples.map((each, index) => [`${index}.ts`, codeOf(each)])))
  for (const [index, sample] of samples.entries()) {
    const { results, errors } = linted[`${index}.ts`]
    const all = sample.sides.reduce((product, { tags, isOpen }) => product * (tags.length + Number(isOpen)), 1)
    const served = results.map((code) =>
      stubsIn(code).reduce((sum, stub) => sum + (stub.startsWith('either') ? 2 : 1), 0),
    )
    expect({ served, errors }, results[0]).toEqual({
      served: results.map(() => all - sample.covered.length),
      errors: [],
    })
  }
})
