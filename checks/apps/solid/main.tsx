import { _, match, match2 } from 'match2'
import { createEffect, createMemo, createSignal } from 'solid-js'
import { render } from 'solid-js/web'
import { count } from '../common/count.js'

enum Net {
  Up,
  Down,
}

function Sign(props: { text: string }) {
  count('render')
  return <p>sign {props.text}</p>
}

function App() {
  const [net, setNet] = createSignal(Net.Up)
  const [role, setRole] = createSignal('admin')
  const [retries, setRetries] = createSignal(0)
  const link = createMemo(() =>
    match(net())
      .with(Net.Up, () => 'online')
      .with(Net.Down, () => 'offline')
      .exhaustive(),
  )
  const label = createMemo(() =>
    match2(role(), link())
      .with('admin', 'online', () => count('label', 'manage'))
      .with('guest', 'online', () => count('label', 'browse'))
      .with(_, 'offline', () => count('label', `wait ${retries() * 10}`))
      .exhaustive(),
  )
  createEffect(() =>
    match(net())
      .with(Net.Up, () => count('effect'))
      .otherwise(() => count('effect', retries())),
  )
  return (
    <main>
      <button type="button" onClick={() => setNet(net() === Net.Up ? Net.Down : Net.Up)}>
        net
      </button>
      <button type="button" onClick={() => setRole(role() === 'admin' ? 'guest' : 'admin')}>
        role
      </button>
      <button type="button" onClick={() => setRetries(retries() + 1)}>
        retry
      </button>
      <p>label {label()}</p>
      {match(link())
        .with('online', () => <Sign text="go" />)
        .otherwise(() => (
          <Sign text={`stop ${retries()}`} />
        ))}
    </main>
  )
}

render(() => <App />, document.querySelector('#app') as Element)
