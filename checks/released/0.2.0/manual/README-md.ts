import { _, match2 } from 'match2'

type State = { _tag: 'Idle' } | { _tag: 'Loading'; url: string }
type Action = { _tag: 'Fetch'; url: string } | { _tag: 'Cancel' }

const next = (state: State, action: Action) =>
  match2(state, action)
    .returns<State>()
    .with('Idle', 'Fetch', (_idle, { url }) => ({ _tag: 'Loading', url }))
    .with('Loading', 'Fetch', (loading) => loading)
    .with(_, 'Cancel', () => ({ _tag: 'Idle' }))
    .exhaustive()

next({ _tag: 'Idle' }, { _tag: 'Fetch', url: '/' }) // => { _tag: 'Loading', url: '/' }

// Next block
const label = (state: State, action: Action) =>
  match2(state, action)
    .with('Idle', _, () => 'free')
    .with('Loading', 'Fetch', () => 'busy')
    // @ts-expect-error CompileError<"Cases are missing", "Loading × Cancel">
    .exhaustive()
