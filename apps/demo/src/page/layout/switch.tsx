import type { ReactElement, ReactNode } from 'react'
import './switch.css'

interface Props {
  readonly on: boolean
  readonly onChange: (on: boolean) => void
  readonly children: ReactNode
}

export function Switch({ on, onChange, children }: Props): ReactElement {
  return (
    <button type="button" role="switch" className="switch" aria-checked={on} onClick={() => onChange(!on)}>
      <span className="track" />
      {children}
    </button>
  )
}
