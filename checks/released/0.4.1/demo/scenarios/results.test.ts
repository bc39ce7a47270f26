import { err, ok, Result } from 'neverthrow'
import { expect, test } from 'vitest'
import { both } from './results.js'

test("every pair of results combines as with neverthrow's own function", () => {
  const lefts = [ok(1), err('no width')]
  const rights = [ok('px'), err('no unit')]
  const table = (combine) => lefts.flatMap((a) => rights.map((b) => combine(a, b)))
  expect(table(both)).toStrictEqual(table((a, b) => Result.combineWithAllErrors([a, b])))
  expect(table(both)).toStrictEqual([ok([1, 'px']), err(['no unit']), err(['no width']), err(['no width', 'no unit'])])
})
