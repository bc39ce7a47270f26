import { expect, test } from 'vitest'
import { union } from './union.js'

const Shape = union().of('Circle', 'Empty')

test('constructors make plain data, with the tag first', () => {
  const circle = Shape.Circle({ r: 1 })
  expect(JSON.stringify(circle)).toBe('{"_tag":"Circle","r":1}')
  expect(structuredClone(circle)).toStrictEqual(circle)
  expect(Shape.Empty()).toStrictEqual({ _tag: 'Empty' })
  expect(Object.keys(Shape)).toEqual(['Circle', 'Empty'])
})

test('the fields are left as they were, and cannot change the tag', () => {
  const fields = Object.freeze(Shape.Circle({ r: 1 }))
  expect(Shape.Empty(fields)).toEqual({ _tag: 'Empty', r: 1 })
})

test('a tag may be under another property, and a number or a symbol', () => {
  const secret = Symbol()
  const Msg = union().by('type').of(0, secret)
  expect(Msg[0]()).toEqual({ type: 0 })
  expect(Msg[secret]({ n: 1 })).toEqual({ type: secret, n: 1 })
})

test.each(['toString', 'constructor', '__proto__'])('%s is an ordinary tag', (tag) => {
  expect(union().of(tag)[tag]({ n: 1 })).toEqual({ _tag: tag, n: 1 })
})

test.each([
  [() => union().of('A', 'A'), 'two tags with the name "A"'],
  [() => union().of(1, '1'), 'two tags with the name "1"'],
  [() => union().of('A', undefined), 'Tag 2 of the union'],
  [() => union().of(['A']), 'Tag 1 of the union'],
  [() => union().of('~match2'), 'holds its adapter'],
  [() => union().by(undefined), 'takes a property name'],
  [() => Shape.Circle(1), '"Circle" takes an object'],
])('a mistake throws at once: %$', (define, message) => {
  expect(define).toThrow(TypeError)
  expect(define).toThrow(message)
})
