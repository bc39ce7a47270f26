import { expect, test } from 'vitest'
import { SIZE_BUDGET, sizeOf } from './size.js'

test('match2 and _ stay within their bytes', async () => {
  expect(await sizeOf('match2, _', 'match2')).toBeLessThanOrEqual(SIZE_BUDGET)
})
