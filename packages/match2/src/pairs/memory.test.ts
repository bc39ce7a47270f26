import { retainedBy } from '@match2/tooling/heap'
import { expect, test } from 'vitest'
import { _, match2, matcher2 } from '../index.js'

const MEGABYTE = 2 ** 20

test('5,000 tags a side take memory by the case, not by the pair', () => {
  const tags = Array.from({ length: 5000 }, (_item, index) => `T${index}`)
  const { bytes, result: pick } = retainedBy(() => {
    const diagonal = tags.reduce((steps, tag) => steps.with(tag, tag, () => tag), matcher2())
    const rows = tags.slice(0, 2500).reduce((steps, tag) => steps.with(tag, _, () => 'row'), diagonal)
    return rows.with(tags, tags, () => 'lists').otherwise(() => 'other')
  })
  expect([pick('T9', 'T9'), pick('T9', 'T4999'), pick('T4999', 'T9'), pick('T4999', '?')]).toEqual([
    'T9',
    'row',
    'lists',
    'other',
  ])
  // One byte for each pair would be 24 MB.
  expect(bytes).toBeLessThan(10 * MEGABYTE)
})

test('a million unknown tags leave nothing behind', () => {
  const steps = (start) => start.with('A', 'A', () => 0).exhaustive(() => 1)
  const pick = steps(matcher2())
  const { bytes, result } = retainedBy(() => {
    let unknown = 0
    for (let n = 0; n < 1e6; n++) unknown += pick(`new${n}`, n) + steps(match2(n, `new${n}`))
    return unknown
  })
  expect(result).toBe(2e6)
  expect(bytes).toBeLessThan(MEGABYTE)
})
