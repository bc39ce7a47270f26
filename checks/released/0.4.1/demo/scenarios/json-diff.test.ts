import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { changes } from './json-diff.js'

test('each change is named by its path', () => {
  expect(
    changes({ tags: ['a', 'b'], size: 1, owner: null }, { tags: ['a'], size: [1], toString: {}, owner: null }),
  ).toEqual(['$.tags[1] removed', '$.size changed: 1 to [1]', '$.toString added: {}'])
})

test('there is no change exactly if the values are equal', () => {
  const json = fc.json({ maxDepth: 2 })
  const property = fc.property(json, json, fc.boolean(), (one, other, isCopy) => {
    const [before, after] = [JSON.parse(one), JSON.parse(isCopy ? one : other)]
    expect(changes(before, after).length === 0).toBe(isDeepStrictEqual(before, after))
  })
  fc.assert(property, { seed: 7, numRuns: 200 })
})
