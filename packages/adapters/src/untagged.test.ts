import { parse } from 'node:querystring'
import { _, explain, match, match2, matcher, matcher2, matcherN, matchN, tagOf, typeOf, union, untagged } from 'match2'
import { expect, test } from 'vitest'
import { untagged as fromAdapters, fromClasses, fromGuards, fromKeys, renderer } from './index.js'

const [yes, no] = [() => true, () => false]
const VALUES = [
  undefined,
  null,
  'a',
  'b',
  1,
  {},
  { type: 'a' },
  { type: 'b' },
  { type: null },
  { type: {} },
  new Date(),
  { a: 1 },
]

const SOURCES = {
  'a property': 'type',
  'a path': ['type'],
  'a union': union().by('type').of('a'),
  classes: fromClasses({ a: Date }),
  guards: fromGuards({ a: (value) => value === 'a' }),
  keys: fromKeys('a'),
  typeOf,
}

test.each(Object.entries(SOURCES))("by %s, untagged takes in every form what a renderer's takes", (_name, source) => {
  const table = { [untagged]: yes, [_]: no }
  const both = (inline, built, steps, others = []) => [
    (value) => steps(inline(value, ...others).by(source)).otherwise(no),
    (value) => steps(built().by(source)).otherwise(no)(value, ...others),
  ]
  const forms = [
    ...both(match, matcher, (start) => start.with(untagged, yes)),
    ...both(match, matcher, (start) => start.with([null, untagged], yes)),
    ...both(match, matcher, (start) => start.when(untagged, yes, yes)),
    ...both(match, matcher, (start) => start.cases(table)),
    ...both(match2, matcher2, (start) => start.either(null, untagged, yes), [null]),
    ...both(match2, matcher2, (start) => start.cases({ [untagged]: table }), [null]),
    ...both(matchN, matcherN, (start) => start.with(untagged, _, untagged, yes), [0, null]),
  ]
  const expected = VALUES.map(renderer().by(source).to(table))
  expect(new Set(expected)).toEqual(new Set([true, false]))
  for (const form of forms)
    expect(
      VALUES.map((value) => form(value)),
      String(form),
    ).toEqual(expected)
})

test('it is one of several keys, and an earlier case for null wins', () => {
  const steps = (start) =>
    start
      .by('a', 'b')
      .with(null, _, () => 'null')
      .with(untagged, 1, () => 'blank')
      .otherwise(() => 'other')
  const values = [{ a: null }, { b: 1 }, { a: 0, b: 1 }]
  expect(values.map((value) => steps(match(value)))).toEqual(['null', 'blank', 'other'])
  expect(values.map(steps(matcher()))).toEqual(['null', 'blank', 'other'])
})

test('for .different, two values that an adapter does not know are equal, and differ from null', () => {
  const steps = (start) => start.by(SOURCES.classes).different(yes).with(untagged, untagged, no).exhaustive()
  for (const differ of [(a, b) => steps(match2(a, b)), steps(matcher2())]) {
    expect([differ({}, 1), differ({}, null), differ(null, undefined), differ(null, null)]).toEqual([
      false,
      true,
      true,
      false,
    ])
  }
})

test('explain shows it as a tag, and as the case that serves null', () => {
  const built = matcher2().by(SOURCES.classes).with(untagged, 'a', yes).with([null, 'a'], _, no).exhaustive()
  const { left, cases, grid } = explain(built)
  expect(left).toEqual(['a', untagged, null])
  expect(cases[0]).toEqual({ step: 'with', left: [untagged], right: ['a'] })
  expect(grid.map(([cell]) => cell.case)).toEqual([1, 0, 0])
})

test('the adapters export the same symbol', () => {
  expect(fromAdapters).toBe(untagged)
})

test('an object with no prototype is an Object', () => {
  const bare = [parse('a=1'), /(?<a>.)/.exec('a').groups, Object.create(Object.create(null))]
  expect(bare.map((value) => tagOf(fromClasses({ String, Object }), value))).toEqual(['Object', 'Object', 'Object'])
  expect(bare.map((value) => tagOf(fromClasses({ String }), value))).toEqual([undefined, undefined, undefined])
})

test('fromClasses().of() makes the same adapter', () => {
  expect([new Map(), []].map((value) => tagOf(fromClasses().of({ Map, Set }), value))).toEqual(['Map', undefined])
  expect(() => fromClasses(undefined)).toThrow('fromClasses() takes an object')
})
