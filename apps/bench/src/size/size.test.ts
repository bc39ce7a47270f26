import { describe, expect, test } from 'vitest'
import { BUNDLERS, bundleOf, SIZE_BUDGETS, sizeOf } from './size.js'

describe.each(Object.keys(BUNDLERS))('by %s', (bundler) => {
  test.each(Object.entries(SIZE_BUDGETS))('{ %s } stays within %i bytes', async (names, budget) => {
    expect(await sizeOf(names, 'match2', bundler)).toBeLessThanOrEqual(budget)
  })

  test('typeOf costs nothing unless it is imported', async () => {
    expect(await bundleOf('match, match2, typeOf', 'match2', bundler)).toMatch(/["`]array["`]/)
    expect(await bundleOf('match, match2', 'match2', bundler)).not.toMatch(/["`]array["`]/)
  })

  test('the run time of several keys comes with match, and not with match2', async () => {
    const words = /keys, or an adapter alone|and a handler|takes one key/g
    expect((await bundleOf('match, _', 'match2', bundler)).match(words)).toHaveLength(3)
    expect((await bundleOf('match2, matcher2, _', 'match2', bundler)).match(words)).toBe(null)
  })
})
