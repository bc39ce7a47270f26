import { match } from 'match2'
import { expect, test } from 'vitest'
import { fromClasses, multimethod, renderer } from './index.js'
import { ownErrorsOf } from './own-errors.js'

function thrownBy(call) {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}

const foreign = () => match(1).exhaustive()

test('a renderer knows its own misses, also late ones, and no others', () => {
  const show = renderer(fromClasses({ Array, String, Number })).to({
    Array: ([child], { render }) => render.bind(null, child),
    String: (_text, { next }) => next,
    Number: foreign,
  })
  const calls = [() => show(true), show([null]), show(''), () => show(1), () => show.extend({})(true)]
  expect(calls.map(thrownBy).map(ownErrorsOf(show))).toEqual([true, true, true, false, false])
})

test('a multimethod knows its own misses and ties, across changes, and no others', () => {
  const meet = multimethod()
    .define(Date, Object, String)
    .define(Object, Date, String)
    .define(String, String, (_a, _b, next) => next)
  const late = meet('', '')
  meet.define(Number, Number, foreign)
  const calls = [() => meet(null, 1), () => meet(1, ''), () => meet(new Date(), new Date()), late, () => meet(1, 1)]
  expect(calls.map(thrownBy).map(ownErrorsOf(meet))).toEqual([true, true, true, true, false])
  expect(ownErrorsOf(meet)('not an object')).toBe(false)
  expect(ownErrorsOf(foreign)).toBeUndefined()
})
