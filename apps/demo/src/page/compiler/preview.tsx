import opening from 'virtual:opening'
import type { ReactElement } from 'react'
import { noteOf } from './checker/problem.js'

/** Stands in for the editor until that is wanted. */
export function Preview(): ReactElement {
  return (
    <pre className="preview">
      {opening.lines.map((tokens, place) => {
        const number = place + 1
        const summary = opening.problems.find(({ line }) => line === number)?.summary
        return (
          <span key={number} className="line" data-line={number} data-note={summary && noteOf(summary)}>
            {tokens.map(({ text, color, className }, place) => (
              <span key={place} className={className} style={{ color }}>
                {text}
              </span>
            ))}
            {'\n'}
          </span>
        )
      })}
    </pre>
  )
}
