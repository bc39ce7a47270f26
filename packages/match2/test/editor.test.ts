import { completions } from '@match2/tooling/completions'
import { expect, test } from 'vitest'

test('editors complete tags in cases and in tables', { timeout: 60_000 }, () => {
  const offered = completions(`
    import { match, match2, matcher2 } from 'match2'
    declare const state: { _tag: 'idle' } | { _tag: 'busy' }
    declare const event: { _tag: 'start' } | { _tag: 'stop' }
    match2(state, event).with('‸')
    match2(state, event).with(['idle', '‸'], 'start', () => 0)
    match2(state, event).cases({ ‸ })
    match(state).with('‸')
    match(state).cases({ ‸ })
    match2(state, event).with('idle', '‸')
    matcher2<typeof state, typeof event>().cases({ idle: { ‸ } })
  `).map((names) => names.filter((name) => /^\w/.test(name)).sort())

  expect(offered.slice(0, 5)).toEqual(Array(5).fill(['busy', 'idle']))
  expect(offered.slice(5)).toEqual(Array(2).fill(['start', 'stop']))
})
