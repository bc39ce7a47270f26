import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { is, match, matcher, partition, tagOf, tagsOf, typeOf } from '../index.js'

const SAMPLES = {
  string: ['', 'array'],
  number: [0, Number.NaN],
  bigint: [1n],
  boolean: [false],
  symbol: [Symbol()],
  function: [() => {}, class {}],
  array: [[], new (class extends Array {})(), new Proxy([], {}), runInNewContext('[]')],
  object: [{ _tag: 'A' }, Object.create(null), Object.create(Array.prototype), new Uint8Array(), Object('')],
}

test('a value has the tag of its kind, whatever its realm or prototype', () => {
  expect(tagsOf(typeOf)).toEqual(Object.keys(SAMPLES))
  const table = Object.fromEntries(tagsOf(typeOf).map((tag) => [tag, () => tag]))
  const built = matcher().by(typeOf).cases(table).exhaustive()
  for (const [tag, values] of Object.entries(SAMPLES)) {
    for (const value of values) {
      const inline = match(value).by(typeOf).cases(table).exhaustive()
      expect([tagOf(typeOf, value), inline, built(value), is(typeOf, tag)(value)]).toEqual([tag, tag, tag, true])
    }
  }
  expect(partition(typeOf, Object.values(SAMPLES).flat())).toEqual(SAMPLES)
})

test('null and undefined are their own tags', () => {
  expect([tagOf(typeOf, null), tagOf(typeOf, undefined), is(typeOf, 'object')(null)]).toEqual([null, undefined, false])
})
