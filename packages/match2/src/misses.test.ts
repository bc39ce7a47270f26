import { describe, expect, test } from 'vitest'
import { match, match2, matcher, matcher2, matcherN, matchN } from './index.js'

class Bear {}

const advising = (advice) => ({ '~match2': { tags: ['Fish'], indexOf: () => -1, '~advice': advice } })

describe.each([
  ['match', (source, value) => match(value).by(source).exhaustive()],
  ['matcher', (source, value) => matcher().by(source).exhaustive()(value)],
  ['match2', (source, value) => match2('A', value).by('_tag', source).exhaustive()],
  ['matcher2', (source, value) => matcher2().by('_tag', source).exhaustive()('A', value)],
  ['matchN', (source, value) => matchN('A', 'B', value).by('_tag', '_tag', source).exhaustive()],
  ['matcherN', (source, value) => matcherN().by('_tag', '_tag', source).exhaustive()('A', 'B', value)],
])('a miss in %s', (_name, miss) => {
  test("gives the adapter's advice, if it has some", () => {
    const adapter = advising((value) => (value instanceof Bear ? 'Wake it.' : undefined))
    expect(() => miss(adapter, new Bear())).toThrow(/untagged Bear\. Wake it\.$/)
    expect(() => miss(adapter, new Date())).toThrow('untagged Date. List its class')
  })

  test('takes no advice from the value', () => {
    expect(() => miss('_tag', { _tag: { '~advice': () => 'Trust me.' } })).toThrow('untagged Object. List its class')
  })
})

test.each([
  [1, matcher],
  [2, matcher2],
  [3, matcherN],
  [5, matcherN],
])('a matcher of %i values has that length, and knows its own misses from those of a handler', (count, start) => {
  const all = (tag) => Array(count).fill(tag)
  const outer = start()
    .with(...all('A'), matcher().exhaustive())
    .exhaustive()
  expect(outer).toHaveLength(count)
  const isOwn = (own) => expect.toSatisfy((error) => outer['~threw'](error) === own)
  expect(() => outer(...all('B'))).toThrow(isOwn(true))
  expect(() => outer(...all('A'))).toThrow(isOwn(false))
})
