import { _, union } from 'match2'
import { describe, expect, test } from 'vitest'
import { renderer, untagged } from '../index.js'

const Kinds = union().by('type').of('a', 'b', 'c', 1)
const nodes = ['a', 'b', 'c', 1].map((type) => ({ type }))
const starred = (_node, { next }) => `*${next()}`

describe.each([
  ['a property', () => renderer().by('type')],
  ['an adapter', () => renderer(Kinds)],
])('by %s', (_name, start) => {
  const base = start().to({ a: () => 'A', b: () => 'B', [_]: () => '?' })

  test('a list of tags shares a handler, whose next() runs what each tag had', () => {
    expect(nodes.map(base.extend(['a', 'b', 1], starred))).toEqual(['*A', '*B', '?', '*?'])
    expect(nodes.map(base)).toEqual(['A', 'B', '?', '?'])
  })

  test('lists and tables stack in their order', () => {
    const stacked = base.extend(['a', 'b'], starred).extend({ a: (_node, { next }) => `+${next()}` })
    expect(nodes.map(stacked.extend(['a', 'c'], starred))).toEqual(['*+*A', '*B', '*?', '?'])
  })

  test('a tag that is listed twice gets the handler once', () => {
    expect(base.extend(['a', 'a'], starred)(nodes[0])).toBe('*A')
  })

  test('an entry that is undefined is left out', () => {
    expect(nodes.map(base.extend({ a: undefined, b: starred, [_]: undefined }))).toEqual(['A', '*B', '?', '?'])
    expect(start().to({ a: undefined, [_]: () => '?' })(nodes[0])).toBe('?')
  })

  test('extend can be given to map', () => {
    expect([{ a: starred }, {}].map(base.extend).map((render) => render(nodes[0]))).toEqual(['*A', 'A'])
  })
})

const lenient = renderer(Kinds).to({ [_]: String })

test.each([
  [() => lenient.extend(['a']), 'the handler must be a function, not undefined'],
  [() => lenient.extend(['d'], String), '"d" is not a tag of the adapter'],
  [() => lenient.extend({ d: undefined }), '"d" is not a tag of the adapter'],
  [() => lenient.extend([Date], String), 'For a class, use its key or family()'],
  [() => lenient.extend([null], String), 'cannot hold null. Use [untagged] or [_] in a table'],
  [() => lenient.extend([_], String), 'in a table'],
  [() => lenient.extend([untagged], String), 'in a table'],
  [() => lenient.extend('a', String), 'extend() takes a table, or a list of tags and a handler'],
  [() => lenient.extend(Date, String), 'extend() takes a table, or a list of tags and a handler'],
  [() => renderer(Kinds).to({ a: undefined, b: String, c: String, 1: String }), 'no handler for "a"'],
])('a mistake throws at once: %$', (define, message) => {
  expect(define).toThrow(TypeError)
  expect(define).toThrow(message)
})
