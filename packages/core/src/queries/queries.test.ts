import { expect, test } from 'vitest'
import { is, NoMatchError, partition, tagged, tagOf, tagsOf, union } from '../index.js'

const Shape = union().of('Rect', 'Circle', 'Empty')
const circle = Shape.Circle({ r: 1 })
const rect = Shape.Rect({ w: 2 })
const strangers = [undefined, 0, 'Circle', Symbol(), {}, Object.create(null), { _tag: 'Oval' }, { _tag: 'toString' }]

test('tagsOf gives a copy of the tags, in order', () => {
  tagsOf(Shape).pop()
  expect(tagsOf(Shape)).toEqual(['Rect', 'Circle', 'Empty'])
})

test('tagOf gives the tag, or undefined for a stranger', () => {
  expect(tagOf(Shape, circle)).toBe('Circle')
  expect(tagOf(Shape, null)).toBe(null)
  for (const stranger of strangers) expect(tagOf(Shape, stranger)).toBe(undefined)
})

test('is takes a tag or a list, and is safe on anything', () => {
  const values = [circle, rect, Shape.Empty(), null, ...strangers]
  expect(values.filter(is(Shape, 'Circle'))).toEqual([circle])
  expect(values.filter(is(Shape, ['Circle', 'Rect']))).toEqual([circle, rect])
  expect(() => is(Shape, 'Oval')).toThrow(new TypeError('The adapter has no tag "Oval"'))
})

test('partition reads any iterable once, and has a list for every tag', () => {
  expect(partition(Shape, [circle, rect, circle].values())).toEqual({
    Circle: [circle, circle],
    Rect: [rect],
    Empty: [],
  })
})

test('partition treats inherited names as any tag', () => {
  const tags = ['toString', 'constructor', '__proto__']
  const values = tags.map((_tag) => ({ _tag }))
  expect(Object.entries(partition(union().of(...tags), values))).toEqual(values.map((value) => [value._tag, [value]]))
})

test('partition and tagged throw for a stranger, and drop nothing', () => {
  for (const stranger of [null, ...strangers]) expect(() => partition(Shape, [circle, stranger])).toThrow(NoMatchError)
  expect(() => tagged(Shape, { _tag: 'Oval', password: 'hunter2' })).toThrow(
    'tagged() got the tag "Oval", which its adapter does not know. List it in the adapter.',
  )
})

test('tagged wraps a value, and null is its own tag', () => {
  expect(tagged(Shape, circle)).toEqual({ _tag: 'Circle', value: circle })
  expect(tagged(Shape, null)).toEqual({ _tag: null, value: null })
})

test.each([is, partition, tagged, tagOf, tagsOf])('$name rejects what is not an adapter', (use) => {
  expect(() => use(undefined)).toThrow(`${use.name}() takes an adapter first`)
})
