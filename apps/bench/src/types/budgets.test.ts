import { expect, test } from 'vitest'
import { costOf } from './cost.js'
import { MANY_BUDGETS, withMatchN } from './many-programs.js'
import { BUDGETS, fullTable, withMatch2 } from './programs.js'

test.each([
  ...BUDGETS.map((each) => ({ ...each, source: withMatch2(each.program) })),
  ...MANY_BUDGETS.map((each) => ({ ...each, source: withMatchN(each.program) })),
])('$name stays within its instantiations', { timeout: 180_000 }, async ({ source, budget }) => {
  const { failure, instantiations } = await costOf(source)
  expect(failure).toBe(undefined)
  expect(instantiations).toBeLessThanOrEqual(budget)
})

test('payloads with hundreds of literals cost no more than plain ones', { timeout: 180_000 }, async () => {
  const payload = Array.from({ length: 500 }, (_item, place) => `'code${place}'`).join(' | ')
  const plain = await costOf(withMatch2(fullTable(5)))
  const heavy = await costOf(withMatch2({ ...fullTable(5), payload }))
  expect(heavy.instantiations).toBeLessThanOrEqual(plain.instantiations)
})
