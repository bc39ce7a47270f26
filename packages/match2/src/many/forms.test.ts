import { describe, expect, test, vi } from 'vitest'
import { _, matcherN, matchN, NoMatchError, union } from '../index.js'

/** Each turns steps into a function of the values. */
const forms = {
  matchN:
    (steps) =>
    (...values) =>
      steps(matchN(...values)),
  matcherN: (steps) => steps(matcherN()),
}

const say = (text) => () => text
const list = (...values) => values

describe.each(Object.entries(forms))('%s', (_name, build) => {
  test('.by takes one source for all, or a property, a path or an adapter for each', () => {
    const values = [{ role: 'guest', type: 'A' }, { meta: { kind: 'admin' }, type: 'B' }, { type: 'Offline' }]
    const Network = union().by('type').of('Offline')
    const each = (start) => start.by('role', ['meta', 'kind'], Network).with('guest', 'admin', 'Offline', list)
    const all = (start) => start.by('type').returns().with('A', 'B', 'Offline', list)
    for (const steps of [each, all]) expect(build((start) => steps(start).exhaustive())(...values)).toEqual(values)
  })

  test.each([2, 3, 4, 8])('each of %i tags is read once, from left to right', (count) => {
    const read = []
    const places = [...Array(count).keys()]
    const values = places.map((at) => new Proxy({}, { get: (_target, key) => read.push([at, key]) && 'A' }))
    const any = places.map(() => _)
    build((start) =>
      start
        .by('kind')
        .when(...any, say(false), say(1))
        .otherwise(say(2)),
    )(...values)
    expect(read).toEqual(places.map((at) => [at, 'kind']))
  })

  test('an undeclared tag reaches onUnknown, or else throws', () => {
    const known = (start) => start.with('A', _, _, say('known'))
    expect(build((start) => known(start).exhaustive(list))('B', 1, null)).toEqual(['B', 1, null])
    const fail = () => build((start) => known(start).exhaustive())('B', 1, null)
    expect(fail).toThrow(NoMatchError)
    expect(fail).toThrow('No case for "B" × 1 × null. Add a case')
    expect(fail).toThrow(expect.objectContaining({ tags: ['B', 1, null] }))
  })

  test('a fallback alone gets all the values', () => {
    expect(build((start) => start.otherwise(list))(1, 2, 3)).toEqual([1, 2, 3])
  })

  test.each([
    [(start) => start.with(_, _, _, list).with(_, _, list), 'takes 3 tags and a handler, not 3 arguments'],
    [(start) => start.by('a', 'b', 'c').with(_, _, _, _, list), 'takes 3 tags and a handler, not 5 arguments'],
    [(start) => start.by('a', 'b', 'c').when(_, _, _, list), 'takes 3 tags, a guard and a handler, not 4 arguments'],
    [(start) => start.by('a', 'b').with(_, _, _, list), /each of the 3 values, not 2|takes 2 tags/],
    [(start) => start.by(), /\.by\(\) takes/],
    [(start) => start.with('A', 'B', 'C', 'D'), 'must be a function, not string'],
    [(start) => start.when('A', 'B', 'C', true, list), 'must be a function, not boolean'],
    [(start) => start.with(Date, _, _, list), 'takes a tag, a list of tags or _'],
    [(start) => start.with(_, _, _, list).otherwise(), 'must be a function'],
    [(start) => start.with(_, _, _, list).by('kind'), '.by() must come first'],
    [(start) => start.by('kind').by('type'), '.by() must come first'],
  ])('a mistake throws a TypeError: %$', (steps, message) => {
    expect(() => build(steps)('X', 'Y', 'Z')).toThrow(TypeError)
    expect(() => build(steps)('X', 'Y', 'Z')).toThrow(message)
  })
})

test('one value is too few, and nine are too many', () => {
  const nine = Array(9).fill('A')
  expect(() => matchN(...nine)).toThrow(new TypeError('matchN() takes 2 to 8 values, not 9. Nest one match in another'))
  expect(() => matchN('A')).toThrow('matchN() takes 2 to 8 values, not 1. For one, use match()')
  expect(() => matcherN().by(...nine)).toThrow('matcherN() takes 2 to 8 values, not 9')
  expect(() => matcherN().with(...nine, list)).toThrow('matcherN() takes 2 to 8 values, not 9')
  expect(() => matcherN().when('A', list, list)).toThrow('not 1. For one, use matcher()')
})

test('the guards and handlers of matcherN get the further arguments', () => {
  const guard = vi.fn(say(true))
  expect(matcherN().when('A', _, 'C', guard, list).exhaustive()('A', 'B', 'C', 1, 2)).toEqual(['A', 'B', 'C', 1, 2])
  expect(guard).toHaveBeenCalledExactlyOnceWith('A', 'B', 'C', 1, 2)
})

test('matcherN refuses a tag that its adapter lacks, before any call', () => {
  expect(() => matcherN().by(union().of('A')).with('A', 'A', 'B', list)).toThrow('The adapter has no tag "B"')
})
