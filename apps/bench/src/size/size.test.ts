import { describe, expect, test } from 'vitest'
import { BUNDLERS, SIZE_BUDGETS, sizeOf } from './size.js'

describe.each(Object.keys(BUNDLERS))('by %s', (bundler) => {
  test.each(Object.entries(SIZE_BUDGETS))('{ %s } stays within %i bytes', async (names, budget) => {
    expect(await sizeOf(names, 'match2', bundler)).toBeLessThanOrEqual(budget)
  })
})
