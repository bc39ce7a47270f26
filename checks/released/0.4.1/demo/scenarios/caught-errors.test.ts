import { expect, test } from 'vitest'
import { Gone, NotFound, sortFailures, Timeout } from './caught-errors.js'

test('errors of one shape are sorted by class, and the rest reach the fallback', async () => {
  const errors = [new NotFound('a'), new Timeout('b'), new Gone('c'), new SyntaxError('d'), new RangeError('e')]
  const jobs = [() => 'fine', ...errors.map((error) => () => Promise.reject(error))]
  expect(await sortFailures(jobs)).toEqual({ skip: ['a', 'c'], retry: ['b'], report: ['d'], 'give up': ['e'] })
})
