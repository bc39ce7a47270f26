import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { _, match, matcher, NoMatchError, union } from '../index.js'

const forms = {
  match: (steps, value) => steps(match(value)),
  matcher: (steps, value) => steps(matcher())(value),
}

describe.each(Object.entries(forms))('%s', (_name, run) => {
  test('leaves out an entry of a table that is undefined', () => {
    const pick = (table) => run((start) => start.cases(table).otherwise(() => 'rest'), 'a')
    expect(pick({ a: undefined, [_]: () => 'any' })).toBe('any')
    expect(pick({ a: undefined, [_]: undefined })).toBe('rest')
    expect(() => pick({ a: null })).toThrow('no handler under "a"')
  })

  test('reads the tag from a property or an adapter', () => {
    const byType = (source) => (start) =>
      start
        .by(source)
        .returns()
        .with('open', ({ url }) => url)
        .exhaustive()
    expect(run(byType('type'), { type: 'open', url: '/' })).toBe('/')
    expect(run(byType(union().by('type').of('open')), { type: 'open', url: '/' })).toBe('/')
  })

  test.each([
    [['meta', 'kind'], { meta: { kind: 'A' } }, 'A'],
    [['meta', 'kind'], { meta: { kind: null } }, null],
    [['meta', 'kind'], { meta: null }, undefined],
    [['meta', 'kind'], { meta: 'A' }, undefined],
    [['meta', 'kind'], {}, undefined],
    [['meta', 'kind'], 'A', 'A'],
    [['meta', 'kind'], null, null],
    [['items', 0, Symbol.toStringTag], { items: [new Map()] }, 'Map'],
    [['name', 'length'], function four() {}, 4],
    [['a.b'], { 'a.b': 'A', a: { b: 'B' } }, 'A'],
    ['a.b', { 'a.b': 'A', a: { b: 'B' } }, 'A'],
  ])('by the path %j, %j has the tag %j, and the handler gets the outer value', (path, value, tag) => {
    const steps = (start) =>
      start
        .by(path)
        .with(tag, (outer) => outer)
        .exhaustive()
    expect(run(steps, value)).toBe(value)
  })

  test.each([[[]], [['a', undefined]], [['a', ['b']]], [[true]], [Array(1)]])('%j is no path', (path) => {
    expect(() => run((start) => start.by(path), {})).toThrow('takes a property name, a path or an adapter')
  })

  test('a primitive is no variant of a union', () => {
    const steps = (start) =>
      start
        .by(union().of('A'))
        .with('A', () => 'A')
        .with([null, undefined], () => 'absent')
        .otherwise(() => 'other')
    expect([{ _tag: 'A' }, 'A', 1, null, undefined, {}].map((value) => run(steps, value))).toEqual([
      'A',
      'other',
      'other',
      'absent',
      'absent',
      'absent',
    ])
  })

  test('an undeclared tag reaches onUnknown, or else throws', () => {
    const known = (start) => start.with('A', () => 'A')
    expect(run((start) => known(start).exhaustive((value) => value), 'B')).toBe('B')
    expect(() => run((start) => known(start).exhaustive(), 'B')).toThrow(NoMatchError)
    expect(() => run((start) => known(start).exhaustive(), 'B')).toThrow('No case for "B".')
  })

  test('mistakes throw a TypeError', () => {
    expect(() => run((start) => start.with('A', 1), 'B')).toThrow('must be a function, not number')
    expect(() => run((start) => start.with('A', String).by('type'), 'B')).toThrow('.by() must come first')
  })

  test('agrees with a first-fit model', () => {
    const tag = fc.constantFrom('A', 'B', 'toString', '__proto__', 0, false, null, undefined)
    const selector = fc.oneof(tag, fc.array(tag, { maxLength: 3 }), fc.constant(_))
    const key = fc.constantFrom('A', 'toString', '__proto__', 0, _)
    const step = fc.oneof(
      fc.record({ selector, holds: fc.option(fc.boolean()) }),
      fc.record({ keys: fc.uniqueArray(key) }),
    )
    const property = fc.property(fc.array(step, { maxLength: 6 }), tag, (steps, value) => {
      const answers = steps.flatMap(({ selector, holds, keys }, place) => {
        if (keys) return [value, _].filter((name) => keys.includes(name)).map((name) => [place, name])
        return (selector === _ || [selector].flat().includes(value)) && holds !== false ? [[place]] : []
      })
      const add = (builder, { selector, holds, keys }, place) => {
        if (keys) return builder.cases(Object.fromEntries(keys.map((name) => [name, () => [place, name]])))
        return holds === null
          ? builder.with(selector, () => [place])
          : builder.when(
              selector,
              () => holds,
              () => [place],
            )
      }
      expect(run((start) => steps.reduce(add, start).otherwise(() => 'none'), value)).toEqual(answers[0] ?? 'none')
    })
    fc.assert(property, { seed: seedFor(1), numRuns: 1000 })
  })
})

test('matcher passes further arguments on', () => {
  const scaled = matcher()
    .when(
      'A',
      (_tag, scale) => scale > 1,
      (_tag, scale) => scale,
    )
    .otherwise((_tag, scale) => -scale)
  expect([scaled('A', 2), scaled('A', 1)]).toEqual([2, -1])
})
