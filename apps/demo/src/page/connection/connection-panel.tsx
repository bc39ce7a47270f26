import { tagsOf } from 'match2'
import { type ReactElement, useState } from 'react'
import { Signal, State } from '../../scenarios/connection.js'
import listing from '../../scenarios/connection.ts?names=hasTriesLeft,transition&listing'
import { PairGrid } from '../grid/pair-grid.js'
import { Panel } from '../layout/panel.js'
import { Source } from '../listing/source.js'
import { type History, send, stateOf } from './history.js'
import { explanation } from './serving-case.js'
import { StepLog } from './step-log.js'
import './connection.css'

const SIGNALS: Record<Signal['type'], Signal> = {
  connect: Signal.connect({ url: 'wss://chat.example' }),
  opened: Signal.opened(),
  message: Signal.message({ text: 'hello' }),
  dropped: Signal.dropped({ reason: 'timeout' }),
  retry: Signal.retry(),
  close: Signal.close(),
}

export function ConnectionPanel(): ReactElement {
  const [history, setHistory] = useState<History>([])
  const state = stateOf(history)
  const firings = history.slice(0, 1).map(({ firing }) => firing)
  return (
    <Panel
      id="connection"
      title="State machine"
      feature="matcher2 · when · _"
      lead={
        <>
          The two values can be of different types: here, a connection's state and a signal. To see the guard of{' '}
          <code>.when</code> fail, send <code>connect</code>, then <code>dropped</code> and <code>retry</code> in turn
          until the tries run out.
        </>
      }
    >
      <div className="split machine">
        <div className="card">
          <h3 className="card-title">State</h3>
          <div className="console">
            <ul className="states">
              {tagsOf(State).map((status) => (
                <li key={status} aria-current={status === state.status}>
                  {status}
                </li>
              ))}
            </ul>
            <code className="payload">{JSON.stringify(state, undefined, 1)}</code>
            <fieldset className="controls">
              <legend className="note">Send a signal</legend>
              {tagsOf(Signal).map((type) => (
                <button key={type} type="button" onClick={() => setHistory((before) => send(before, SIGNALS[type]))}>
                  {type}
                </button>
              ))}
            </fieldset>
          </div>
        </div>
        <PairGrid title="explain(transition)" explanation={explanation} firings={firings} currentRow={state.status}>
          The outlined row is the state now, and the lit case served the last signal. A case with ? has a guard: if that
          fails, the next one serves.
        </PairGrid>
        <StepLog history={history} />
      </div>
      <Source listing={listing} lit={firings.map((firing) => firing.case)} />
    </Panel>
  )
}
