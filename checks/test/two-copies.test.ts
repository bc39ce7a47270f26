import { createRequire } from 'node:module'
import { COMPILERS, typeTests } from '@match2/tooling'
import { describe, expect, test } from 'vitest'

const require = createRequire(import.meta.url)
const esm = { ...(await import('match2')), ...(await import('@match2/adapters')) }
const cjs = { ...require('match2'), ...require('@match2/adapters') }

test('the two builds are separate copies with the same exports', () => {
  expect(esm.NoMatchError).not.toBe(cjs.NoMatchError)
  expect(Object.keys(esm).sort()).toEqual(Object.keys(cjs).sort())
})

describe.each([
  ['ESM uses CommonJS', esm, cjs],
  ['CommonJS uses ESM', cjs, esm],
])('%s', (_name, own, other) => {
  test('its _', () => {
    expect(
      own
        .match2(1, 2)
        .with(other._, 2, () => 'any')
        .exhaustive(),
    ).toBe('any')
    expect(
      own
        .matcher2()
        .cases({ [other._]: () => 'any' })
        .exhaustive()(1, 2),
    ).toBe('any')
  })

  test('its adapters and matchers', () => {
    const Values = other.fromClasses({ Date })
    const Shape = other.union().of('Dot')
    const pick = own
      .matcher2()
      .by(Values, Shape)
      .with('Date', 'Dot', () => 'both')
      .otherwise(() => 'other')
    expect([pick(new Date(), Shape.Dot()), pick(1, Shape.Dot())]).toEqual(['both', 'other'])
    expect(own.family(Values, Object)).toEqual(['Date'])
    expect(own.renderer(Shape).to({ Dot: () => 'dot' })(Shape.Dot())).toBe('dot')
    expect(other.explain(pick)).toEqual(own.explain(pick))
  })

  test('its untagged', () => {
    expect(own.renderer().to({ [other.untagged]: ({ text }) => text })({ text: 'leaf' })).toBe('leaf')
  })

  test('its errors', () => {
    const tie = other.multimethod().define(Date, Object, String).define(Object, Date, String)
    expect(() => tie(new Date(), new Date())).toThrow(own.AmbiguousMatchError)
    expect(() => other.match2(1, 2).exhaustive()).toThrow(own.NoMatchError)
    expect(() => other.match2(1, 2).exhaustive()).not.toThrow(own.AmbiguousMatchError)
  })
})

typeTests(
  'the types of the two builds mix',
  {
    'required.cts': `
      import { fromClasses } from '@match2/adapters'
      export { untagged } from '@match2/adapters'
      export { _, NoMatchError } from 'match2'
      export const Values = fromClasses({ Date, Number })`,
    'imported.mts': `
      import { matcher2, type NoMatchError } from 'match2'
      import { family, renderer } from '@match2/adapters'
      import { _, NoMatchError as Required, untagged, Values } from './required.cjs'
      renderer<{ _tag: 'Rule' } | { text: string }>().to<string>({ Rule: () => '', [untagged]: ({ text }) => text })
      export const error: NoMatchError = new Required('', [])
      const dates = matcher2<Date | number, Date | number>().by(Values).with('Date', _, (date) => date.getTime())
      dates.with(family(Values, Number), _, () => 0).exhaustive()
      dates.cases({ [_]: () => 0 }).exhaustive()
      // @ts-expect-error Cases are missing ... "Number × _"
      dates.exhaustive()`,
  },
  COMPILERS,
)
