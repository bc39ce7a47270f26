import type { ReactElement } from 'react'
import type { History, Step } from './history.js'

export function StepLog({ history }: { readonly history: History }): ReactElement {
  return (
    <div className="card step-log">
      <h3 className="card-title">Latest signals</h3>
      <div role="log" aria-label="Latest signals">
        {history.map((step) => (
          <p key={step.number}>
            <span>
              {step.before.status} × {step.signal.type} → {step.after === step.before ? 'ignored' : step.after.status}
            </span>{' '}
            <span>{describeCase(step)}</span>
          </p>
        ))}
      </div>
      {history.length === 0 && <p>None yet. Start with connect.</p>}
    </div>
  )
}

function describeCase({ firing: { cell, case: served } }: Step): string {
  if (cell.guarded.length === 0) return `case ${served + 1}`
  return `guard ${served === cell.case ? 'failed' : 'held'}, case ${served + 1}`
}
