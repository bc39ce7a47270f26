import { runInNewContext } from 'node:vm'
import { match, tagOf } from 'match2'
import { expect, test } from 'vitest'
import { fromKeys } from '../index.js'

const mark = Symbol('mark')
const Keys = fromKeys('a', 'b', 0, mark)

test.each([
  ['a listed string', 'b', 'b'],
  ['another string', 'c', undefined],
  ['a string with an index', 'xyz', undefined],
  ['a number, which is no string', 0, undefined],
  ['the first key that is set', { b: 1, a: 0 }, 'a'],
  ['a set key before a null one', { a: null, b: false }, 'b'],
  ['a null key before an undefined one', { a: undefined, b: null }, 'b'],
  ['the first null key', { a: null, b: null }, 'a'],
  ['a key that is only there', { b: undefined }, 'b'],
  ['no key', { c: 1 }, undefined],
  ['an index', ['x'], 0],
  ['a symbol', { [mark]: 1 }, mark],
  [
    'a method',
    new (class {
      b() {}
    })(),
    'b',
  ],
  ['a function', Object.assign(() => {}, { a: 1 }), 'a'],
  ['no prototype', Object.assign(Object.create(null), { b: undefined }), 'b'],
])('%s', (_name, value, tag) => {
  expect(tagOf(Keys, value)).toBe(tag)
})

test.each([1, 4, 6, 60])('each of %i keys gives its tag, also in an adapter that is made again', (count) => {
  const keys = Array.from({ length: count }, (_key, at) => `key${at}`)
  for (const content of [1, null, undefined]) {
    expect(keys.map((key) => tagOf(fromKeys(...keys), { [keys.at(-1)]: content, [key]: content }))).toEqual(keys)
  }
})

test('the keys that every object inherits do not count', () => {
  const Inherited = fromKeys('constructor', 'toString', '__proto__', 'a')
  const values = [
    { a: 1 },
    runInNewContext('({ a: 1 })'),
    new (class {
      a = 1
    })(),
    new (class {
      toString() {}
    })(),
    { constructor: null },
    JSON.parse('{ "__proto__": 1 }'),
    {},
  ]
  expect(values.map((value) => tagOf(Inherited, value))).toEqual([
    'a',
    'a',
    'a',
    'toString',
    'constructor',
    '__proto__',
    undefined,
  ])
})

test('a miss says what to do', () => {
  expect(() => match({}).by(Keys).exhaustive()).toThrow('No case for untagged Object. It has none of the listed keys.')
})

test.each([
  [[], 'fromKeys() takes at least one key'],
  [['a', 'b', 'a'], 'In fromKeys(), "a" is listed twice'],
  [[1, '1'], 'In fromKeys(), "1" is listed twice'],
  [['a', undefined], 'In fromKeys(), argument 2 is not a string, number or symbol'],
  [[['a', 'b']], 'In fromKeys(), argument 1 is not a string, number or symbol'],
])('the keys %j are refused', (keys, message) => {
  expect(() => fromKeys(...keys)).toThrow(new TypeError(message))
})
