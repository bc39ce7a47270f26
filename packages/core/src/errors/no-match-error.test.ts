import { expect, test } from 'vitest'
import { NoMatchError } from './no-match-error.js'

test('instanceof is safe on anything, and a subclass keeps its own', () => {
  class Special extends NoMatchError {}
  const values = [new NoMatchError('', []), new Special('', []), new Error(), null, 1]
  expect(values.map((value) => value instanceof NoMatchError)).toEqual([true, true, false, false, false])
  expect(values.map((value) => value instanceof Special)).toEqual([false, true, false, false, false])
})
