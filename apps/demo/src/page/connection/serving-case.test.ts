import { expect, test } from 'vitest'
import { Signal, State, transition } from '../../scenarios/connection.js'
import { explanation, servingCase } from './serving-case.js'

test('there is one guarded case, which is all that servingCase knows how to ask', () => {
  expect(explanation.cases.filter(({ step }) => step === 'when')).toEqual([
    { step: 'when', left: ['connecting'], right: ['dropped'] },
  ])
})

test('the guarded case is named exactly when its handler ran', () => {
  const dropped = Signal.dropped({ reason: 'timeout' })
  const outcomes = [1, 2, 3, 4].map((tries) => {
    const state = State.connecting({ url: 'wss://chat.example', tries })
    return `${explanation.cases[servingCase(state, dropped).case].step} ${transition(state, dropped).status}`
  })
  expect(outcomes).toEqual(['when waiting', 'when waiting', 'with closed', 'with closed'])
})
