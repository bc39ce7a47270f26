import { _, match2 } from 'match2'
import * as theirs from 'ts-pattern'
import { P } from 'ts-pattern'

type State = { type: 'idle' } | { type: 'failed'; code: number }
type Action = { type: 'retry'; delay: number } | { type: 'reset' }

const before = (state: State, action: Action) =>
  theirs
    .match([state, action])
    .with([{ type: 'failed' }, { type: 'retry' }], ([{ code }, { delay }]) => `${code}: again in ${delay}`)
    .with([{ type: 'idle' }, { type: 'retry' }], () => 'nothing to retry')
    .with([P._, { type: 'reset' }], () => 'reset')
    .exhaustive()

const after = (state: State, action: Action) =>
  match2(state, action)
    .by('type')
    .with('failed', 'retry', ({ code }, { delay }) => `${code}: again in ${delay}`)
    .with('idle', 'retry', () => 'nothing to retry')
    .with(_, 'reset', () => 'reset')
    .exhaustive()

const failed: State = { type: 'failed', code: 503 }
after(failed, { type: 'retry', delay: 5 }) // => before(failed, { type: 'retry', delay: 5 })
