import { _, match2 } from 'match2'
import { useReducer } from 'react'
import { renderToString } from 'react-dom/server'

type State = { mode: 'viewing' } | { mode: 'editing'; draft: string }
type Action = { type: 'edit' } | { type: 'input'; text: string } | { type: 'close' }

const reducer = (state: State, action: Action) =>
  match2(state, action)
    .by('mode', 'type')
    .returns<State>()
    .with('viewing', 'edit', () => ({ mode: 'editing', draft: '' }))
    .with('editing', 'input', (editing, { text }) => ({ ...editing, draft: text }))
    .with('editing', 'close', () => ({ mode: 'viewing' }))
    .with(_, ['edit', 'input', 'close'], () => state)
    .exhaustive()

function Note() {
  const [state, dispatch] = useReducer(reducer, { mode: 'viewing' })
  if (state.mode === 'viewing') return <button onClick={() => dispatch({ type: 'edit' })}>Edit</button>
  return (
    <input
      value={state.draft}
      onChange={(event) => dispatch({ type: 'input', text: event.target.value })}
      onBlur={() => dispatch({ type: 'close' })}
    />
  )
}

reducer({ mode: 'editing', draft: '' }, { type: 'input', text: 'Hi' }) // => { mode: 'editing', draft: 'Hi' }
renderToString(<Note />) // => '<button>Edit</button>'
