import { expect, test } from 'vitest'
import { costOf } from './cost.js'
import { BUDGETS, fullTable, withMatch2 } from './programs.js'

test.each(BUDGETS)('$name stays within its instantiations', { timeout: 180_000 }, async ({ program, budget }) => {
  const { failure, instantiations } = await costOf(withMatch2(program))
  expect(failure).toBe(undefined)
  expect(instantiations).toBeLessThanOrEqual(budget)
})

test('payloads with hundreds of literals cost no more than plain ones', { timeout: 180_000 }, async () => {
  const payload = Array.from({ length: 500 }, (_item, place) => `'code${place}'`).join(' | ')
  const plain = await costOf(withMatch2(fullTable(5)))
  const heavy = await costOf(withMatch2({ ...fullTable(5), payload }))
  expect(heavy.instantiations).toBeLessThanOrEqual(plain.instantiations)
})
