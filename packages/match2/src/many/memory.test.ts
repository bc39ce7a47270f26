import { retainedBy } from '@match2/tooling/heap'
import { expect, test } from 'vitest'
import { _, matcherN } from '../index.js'

test('six values of 200 tags take memory by the case, not by the 64 trillion combinations', () => {
  const tags = Array.from({ length: 200 }, (_item, index) => `T${index}`)
  const six = (item) => Array(6).fill(item)
  const { bytes, result: pick } = retainedBy(() =>
    tags
      .reduce((steps, tag) => steps.with(...six(tag), () => tag), matcherN())
      .with(_, 'T1', _, _, ['T2', 'T3'], _, () => 'some')
      .with(...six(tags), () => 'lists')
      .otherwise(() => 'other'),
  )
  expect(
    [six('T199'), tags.slice(0, 6), tags.slice(0, 6).with(4, 'T3'), six('?')].map((values) => pick(...values)),
  ).toEqual(['T199', 'lists', 'some', 'other'])
  expect(bytes).toBeLessThan(2 ** 20)
})

test('eight values of 200 tags reach their own case, though a number cannot count their combinations', () => {
  const tags = Array.from({ length: 200 }, (_item, index) => `T${index}`)
  const rest = Array(7).fill('T199')
  const pick = tags
    .reduce((steps, tag) => steps.with(tag, ...rest, () => tag), matcherN())
    .with(...Array(8).fill(tags), () => 'lists')
    .otherwise(() => 'other')
  expect(tags.map((tag) => pick(tag, ...rest))).toEqual(tags)
})
