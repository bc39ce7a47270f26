import { expect, test } from 'vitest'
import { CONTENDERS } from '../run-time/contenders.js'
import { describeSpeed } from './speed.js'

test('aims are printed, and stay out of the docs', () => {
  const times = (ours) => new Map(Object.entries({ 'switch by type': 10, 'matcher by type': ours }))
  const chosen = CONTENDERS.filter(({ name }) => times(0).has(name))
  const { text, aims } = describeSpeed([times(15), times(25)], chosen)
  expect(aims).toContain('| 1.5x (aim: at most 2x) | 2.5x (aim: at most 2x, **missed**) |')
  expect(text).toContain('time against the switch | 1.5x | 2.5x |')
  expect(text).not.toMatch(/aim|missed|NaN/)
})
