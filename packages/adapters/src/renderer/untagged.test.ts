import { _, union } from 'match2'
import { describe, expect, test } from 'vitest'
import { fromClasses, fromGuards, renderer, untagged } from '../index.js'

const handlers = { p: () => 'p', [untagged]: () => 'untagged', [_]: () => 'default' }

describe.each([
  ['a property', () => renderer().by('type')],
  ['a path', () => renderer().by(['type'])],
  ['a union', () => renderer().by(union().by('type').of('p', 'link'))],
  ['a union alone', () => renderer(union().by('type').of('p', 'link'))],
])('by %s', (_name, start) => {
  const blanks = [{ text: 'a' }, { type: undefined }, { type: null }, null, undefined]

  test('[untagged] takes the values whose tag is undefined or null', () => {
    expect(blanks.map(start().to(handlers))).toEqual(blanks.map(() => 'untagged'))
  })

  test('it takes no other, whether the tag is known or not', () => {
    const others = [{ type: 'link' }, { type: 'new' }, { type: 'undefined' }, { type: 0 }, { type: {} }, 'text']
    expect(others.map(start().to(handlers))).toEqual(others.map(() => 'default'))
  })

  test('without it they go to the default, which its next() runs too', () => {
    const lenient = start().to({ [_]: () => 'default', [untagged]: undefined })
    const marked = lenient.extend({ [untagged]: (_leaf, { next }) => `*${next()}` })
    const twice = marked.extend({ [untagged]: (_leaf, { next }) => `+${next()}` })
    expect([lenient, marked, twice].map((render) => render({}))).toEqual(['default', '*default', '+*default'])
  })

  test('it is no default, and has nothing below it', () => {
    const strict = start().to({ p: String, link: String, [untagged]: (_leaf, { next }) => next() })
    expect(() => strict({ type: 'new' })).toThrow('"new"')
    expect(() => strict({})).toThrow('this is the first handler for [untagged].')
  })
})

test.each([
  ['classes', fromClasses({ p: Date, link: Map })],
  ['guards', fromGuards({ p: (value) => value instanceof Date, link: (value) => value instanceof Map })],
])('by %s, it takes the values that tagOf gives no tag', (_name, adapter) => {
  const render = renderer(adapter).to(handlers)
  expect([new Date(), new Map(), {}, 'text', null].map(render).join()).toBe('p,default,untagged,untagged,untagged')
})

test.each([[{}], [{ type: null }], [null]])('the error for %j names it', (value) => {
  expect(() => renderer().by('type').to({})(value)).toThrow('under [untagged], or add a default under [_].')
})
