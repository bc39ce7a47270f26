import { _, match, match2 } from 'match2'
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

// Next block
type Reply = { type: 'sent' } | { type: 'read'; body: { type: 'text'; text: string } | { type: 'image' } } | null

const previewBefore = (reply: Reply) =>
  theirs
    .match(reply)
    .with(P.nullish, () => 'none')
    .with({ type: 'read', body: { type: 'text', text: P.select(P.when((text) => text !== '')) } }, (text) => text)
    .with({ type: P.not('sent') }, ({ body }) => `(${body.type})`)
    .with({ type: 'sent' }, () => 'waiting')
    .exhaustive()

const preview = (reply: Reply) =>
  match(reply)
    .by('type', ['body', 'type'])
    .with(null, _, () => 'none')
    .when('read', 'text', ({ body }) => body.text !== '', ({ body }) => body.text)
    .with('sent', _, () => 'waiting')
    .with(_, _, ({ body }) => `(${body.type})`)
    .exhaustive()

const read = (text: string): Reply => ({ type: 'read', body: { type: 'text', text } })
const replies: Reply[] = [null, { type: 'sent' }, read('Hi'), read('')]
replies.map(preview) // => replies.map(previewBefore)
