import { _, match2 } from 'match2'

type State = { type: 'idle' } | { type: 'loading'; url: string }
type Action = { type: 'fetch'; url: string } | { type: 'cancel' }

const reducer = (state: State, action: Action) =>
  match2(state, action)
    .by('type') // the property to match on
    .returns<State>() // what every handler returns
    .with('idle', 'fetch', (_idle, { url }) => ({ type: 'loading', url }))
    .with('loading', 'fetch', (loading) => loading)
    .with(_, 'cancel', () => ({ type: 'idle' })) // _ is any state
    .exhaustive()

reducer({ type: 'idle' }, { type: 'fetch', url: '/' }) // => { type: 'loading', url: '/' }
