import { memo, type ReactElement } from 'react'
import type { Line, Listing } from './listing.js'
import './source.css'

interface Props {
  readonly listing: Listing
  /** The cases that have just run. */
  readonly lit?: readonly number[]
}

export function Source({ listing: { file, lines }, lit = [] }: Props): ReactElement {
  return (
    <figure className="card source">
      <figcaption className="card-title">{file}</figcaption>
      <pre>
        <code>
          {lines.map((line, place) => (
            <SourceLine
              key={place}
              line={line}
              opensCase={line.case !== lines[place - 1]?.case}
              lit={line.case !== undefined && lit.includes(line.case)}
            />
          ))}
        </code>
      </pre>
    </figure>
  )
}

interface LineProps {
  readonly line: Line
  readonly opensCase: boolean
  readonly lit: boolean
}

// The collisions panel renders on every frame, and few lines change.
const SourceLine = memo(function SourceLine({ line, opensCase, lit }: LineProps): ReactElement {
  return (
    <span className="line" data-case={opensCase && line.case !== undefined ? line.case + 1 : undefined} data-lit={lit}>
      {line.tokens.map(({ text, color }, place) => (
        <span key={place} style={{ color }}>
          {text}
        </span>
      ))}
      {'\n'}
    </span>
  )
})
