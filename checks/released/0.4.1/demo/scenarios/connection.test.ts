import { tagsOf } from 'match2'
import { expect, test } from 'vitest'
import { Signal, State, transition } from './connection.js'
import { strictTransition } from './connection-rules.js'

test('five states meet six signals', () => {
  const rows = tagsOf(State).map((status) =>
    tagsOf(Signal)
      .map((type) => {
        const state = { status, tries: 1, received: 0 }
        const next = transition(state, { type })
        return next === state ? '-' : next.status
      })
      .join(' '),
  )
  expect(rows).toEqual([
    'connecting - - - - -',
    '- open - waiting - closed',
    '- - open waiting - closed',
    '- - - - connecting closed',
    'connecting - - - - -',
  ])
})

test('the third failed try closes the connection', () => {
  const dropped = Signal.dropped({ reason: 'timeout' })
  const signals = [Signal.connect({ url: 'u' }), dropped, Signal.retry(), dropped, Signal.retry(), dropped]
  expect(signals.reduce(transition, State.idle())).toEqual(State.closed({ reason: 'timeout' }))
})

test('the strict rule looks into both payloads', () => {
  const after = (url, reason) => strictTransition(State.open({ url, received: 0 }), Signal.dropped({ reason })).status
  expect([after('wss://a', 'weak cipher'), after('ws://a', 'weak cipher'), after('wss://a', 'timeout')]).toEqual([
    'closed',
    'waiting',
    'waiting',
  ])
})
