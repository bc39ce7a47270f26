import { describe, expect, test, vi } from 'vitest'
import { _, match, matcher, NoMatchError, union } from '../index.js'

const forms = {
  match: (steps) => (value) => steps(match(value)),
  matcher: (steps) => steps(matcher()),
}

const list = (...values) => values
const keysOf = (count) => [...'abcdefgh'].slice(0, count)

describe.each(Object.entries(forms))('%s on several keys', (_name, build) => {
  test.each([2, 3, 4, 5, 8])('each of %i keys is read once, from left to right', (count) => {
    const keys = keysOf(count)
    const read = []
    const value = new Proxy({}, { get: (_target, key) => read.push(key) && key })
    const pick = build((start) =>
      start
        .by(...keys)
        .returns()
        .when(
          ...keys,
          () => false,
          () => 'guarded',
        )
        .with(...keys.with(-1, 'other'), () => 'other')
        .with(...keys, (...all) => all.length === 1 && all[0] === value)
        .exhaustive(),
    )
    expect(pick(value)).toBe(true)
    expect(read).toEqual(keys)
  })

  test.each([2, 5])('a miss on %i keys names each tag, and no payload', (count) => {
    const keys = keysOf(count)
    const known = (start) => start.by(...keys).with(...keys, list)
    const value = { b: { secret: 1 }, c: 1, d: null, e: 'E' }
    const tags = [undefined, undefined, 1, null, 'E'].slice(0, count)
    const fail = () => build((start) => known(start).exhaustive())(value)
    expect(fail).toThrow(
      new NoMatchError(
        `No case for ${tags.map((tag) => JSON.stringify(tag) ?? 'undefined').join(' × ')}. Add a case, or end with .otherwise().`,
        tags,
      ),
    )
    expect(build((start) => known(start).exhaustive(list))(value)).toEqual([value])
    expect(build((start) => known(start).otherwise(list))(value)).toEqual([value])
  })

  test.each([
    [(start) => start.by(...keysOf(8), 'i'), '.by() takes up to 8 keys'],
    [(start) => start.by('a', union().of('A')), 'or an adapter alone'],
    [(start) => start.by('a', undefined), 'takes a property name, a path or an adapter'],
    [(start) => start.by('a', 'b').cases({ A: list }), '.cases() takes one key. Use .with()'],
    [(start) => start.by('a', 'b').with('A', list), 'takes 2 tags and a handler, not 2 arguments'],
    [(start) => start.by('a', 'b').when('A', 'B', list), 'takes 2 tags, a guard and a handler, not 3 arguments'],
    [(start) => start.by('a', 'b').with('A', 'B', 'C'), 'must be a function, not string'],
    [(start) => start.by('a', 'b').when('A', 'B', true, list), 'must be a function, not boolean'],
    [(start) => start.by('a', 'b').with(_, _, list).otherwise(), 'must be a function'],
    [(start) => start.by('a', 'b').with(_, _, list).exhaustive(null), 'must be a function'],
    [(start) => start.by('a', 'b').with({ a: 1 }, _, list), 'takes a tag, a list of tags or _'],
    [(start) => start.by('a', 'b').by('a'), '.by() must come first'],
    [(start) => start.by('a').by('a', 'b'), '.by() must come first'],
    [(start) => start.with('A', list).by('a', 'b'), '.by() must come first'],
  ])('a mistake throws a TypeError: %$', (steps, message) => {
    expect(() => build(steps)({})).toThrow(TypeError)
    expect(() => build(steps)({})).toThrow(message)
  })
})

test.each([2, 5])('a matcher on %i keys takes one value, and passes further arguments on', (count) => {
  const keys = keysOf(count)
  const guard = vi.fn(() => true)
  const pick = matcher()
    .by(...keys)
    .when(...keys.map(() => 'A'), guard, list)
    .exhaustive()
  const value = Object.fromEntries(keys.map((key) => [key, 'A']))
  expect(pick(value, 1, 2)).toEqual([value, 1, 2])
  expect(guard).toHaveBeenCalledExactlyOnceWith(value, 1, 2)
  expect(pick).toHaveLength(1)
})

test.each([
  ['with a grid', 1],
  ['without one', 20],
])('a getter or a guard may call the same matcher, %s', (_name, tagCount) => {
  const keys = keysOf(5)
  const all = (tag) => Object.fromEntries(keys.map((key) => [key, tag]))
  const tags = Array.from({ length: tagCount }, (_item, at) => `T${at}`)
  const pick = matcher()
    .by(...keys)
    .when('outer', _, _, _, _, () => pick(all('T0')) === 'never', list)
    .with(...keys.map(() => tags), () => 'inner')
    .exhaustive()
  const outer = Object.defineProperty(all('outer'), 'c', { get: () => pick(all('T0')) })
  expect(pick(all('T0'))).toBe('inner')
  expect(() => pick(outer)).toThrow('No case for "outer" × "outer" × "inner" × "outer" × "outer".')
  expect(pick(all('T0'))).toBe('inner')
})
