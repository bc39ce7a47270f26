import type { ReactElement, ReactNode } from 'react'
import './panel.css'

interface Props {
  readonly id: string
  readonly title: string
  /** The part of the library that the panel shows. */
  readonly feature: string
  readonly lead: ReactNode
  readonly children: ReactNode
}

export function Panel({ id, title, feature, lead, children }: Props): ReactElement {
  return (
    <section id={id} className="panel" aria-labelledby={`${id}-title`}>
      <header>
        <div>
          <p className="feature">{feature}</p>
          <h2 id={`${id}-title`}>{title}</h2>
        </div>
        <p className="lead">{lead}</p>
      </header>
      {children}
    </section>
  )
}
