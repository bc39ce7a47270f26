import { completions, hovers, signatureHelp } from '@match2/tooling/completions'
import { expect, test } from 'vitest'

test('editors complete tags in cases and in tables', () => {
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

test('editors complete several keys, and their tags', () => {
  const offered = completions(`
    import { match } from 'match2'
    declare const lamp: { status: 'on' | 'off'; mode: 'warm' | 'cold' }
    match(lamp).by('‸')
    match(lamp).by('status', '‸')
    match(lamp).by('status', 'mode').with('on', '‸')
  `).map((names) => names.sort())

  expect(offered).toEqual([
    ['mode', 'status'],
    ['mode', 'status'],
    ['cold', 'warm'],
  ])
})

/** A call that is being written, and the start of the summary and the parameters of each of its overloads. */
const HELP = [
  ['match(s).by(‸)', ['Says where the tag is', 'source'], ['Names two to eight', 'first second later']],
  ["match({ s, on: true }).by(['s', '_tag'], 'on').with(‸)", ['A case: for each value or key', 'first second handler']],
  ['match(s).returns(‸)', ['Sets the result type', '']],
  ['match(s).with(‸)', ['A case: a tag', 'tags handler']],
  ['match(s).when(‸)', ['A case that applies only if', 'tags guard handler']],
  ['match(s).cases(‸)', ['Many cases as a table', 'table']],
  ['match(s).otherwise(‸)', ['Closes the match with a handler', 'handler']],
  ['match(1).with(1, () => 0).exhaustive(‸)', ['Closes the match, in', ''], ['Closes the match, with', 'onUnknown']],
  ['match2(s, s).by(‸)', ['Says where all the tags', 'source'], ['Says where the tag of each', 'left right']],
  ['match2(s, s).returns(‸)', ['Sets the result type', '']],
  ['match2(s, s).with(‸)', ['A case: for each value', 'left right handler']],
  ['match2(s, s).when(‸)', ['A case that applies only if', 'left right guard handler']],
  ['match2(s, s).either(‸)', ['A case for both orders', 'left right handler options']],
  ['match2(s, s).different(‸)', ['A case for every pair', 'handler']],
  ['match2(s, s).cases(‸)', ['Many cases as a table', 'table']],
  [
    'matchN(s, s, s).by(‸)',
    ['Says where all the tags', 'source'],
    ['Says where the tag of each', 'first second third'],
  ],
  ['matchN(s, s, s).returns(‸)', ['Sets the result type', '']],
  ['matchN(s, s, s).with(‸)', ['A case: for each value', 'first second third handler']],
  ["matchN(s, s, s).with('idle', ‸)", ['A case: for each value', 'first second third handler']],
  ['matcherN<[1, 2, 3, 4]>().when(‸)', ['A case that applies only if', 'first second third fourth guard handler']],
]

test('editors show the summary and the named parameters of each step', () => {
  const shown = signatureHelp(`
    import { match, match2, matcherN, matchN } from 'match2'
    declare const s: { _tag: 'idle' } | { _tag: 'busy' }
    ${HELP.map(([call]) => call).join('\n')}`)

  for (const [place, [call, ...overloads]] of HELP.entries()) {
    expect(
      shown[place].map(({ summary, parameters }) => [summary, parameters.join(' ')]),
      call,
    ).toEqual(overloads.map(([summary, parameters]) => [expect.stringMatching(`^${summary}`), parameters]))
  }
})

test('the hover on a new match of 8 variants a side is short', () => {
  const union = (name) => Array.from({ length: 8 }, (_item, at) => `{ _tag: '${name}${at}'; field${at}: number }`)
  const shown = hovers(`
    import { match, match2, matcher2 } from 'match2'
    type State = ${union('State').join(' | ')}
    type Event = ${union('Event').join(' | ')}
    declare const state: State, event: Event
    const ‸pair = ‸match2(state, event)
    const ‸built = matcher2<State, Event>()
    const ‸one = ‸match(state)`)

  for (const hover of shown) {
    expect(hover).toContain('TaggedBy<State, "_tag">')
    expect(hover.length, hover).toBeLessThanOrEqual(300)
  }
})
