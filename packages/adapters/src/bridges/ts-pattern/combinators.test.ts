import { readFileSync } from 'node:fs'
import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { tagOf } from 'match2'
import { P } from 'ts-pattern'
import { expect, test } from 'vitest'

const fixtures = ['./combinators.fixture.ts', ...('record' in P ? ['./newer-combinators.fixture.ts'] : [])]
const groups = (await Promise.all(fixtures.map((path) => import(path)))).flatMap(Object.entries)

test.each(groups)('the verdicts on the %s patterns hold for generated values', (_group, rows) => {
  const takesAll = ({ adapter, values }) =>
    fc.sample(values, { numRuns: 200, seed: seedFor(1) }).every((value) => tagOf(adapter, value) === 'It')
  expect(rows.map(takesAll)).toEqual(rows.map((row) => row.takesAll))
})

test('every combinator and method of the installed ts-pattern has a verdict', () => {
  const source = fixtures.map((path) => readFileSync(new URL(path, import.meta.url), 'utf8')).join('')
  const methods = ['string', 'number', 'bigint'].flatMap((kind) =>
    Object.keys(P[kind]).map((method) => (method in P.any ? `.${method}(` : `P.${kind}.${method}(`)),
  )
  // ts-pattern 5.0 also exports the helpers behind the methods, such as `gt` and `gtBigInt`.
  const combinators = Object.keys(P).filter((name) => !(name.replace('BigInt', '') in P.number) || name in P.any)
  const named = (name) => new RegExp(`P\\.${name}\\b`).test(source)
  expect(combinators.filter((name) => !named(name))).toEqual([])
  expect(methods.filter((call) => !source.includes(call))).toEqual([])
})
