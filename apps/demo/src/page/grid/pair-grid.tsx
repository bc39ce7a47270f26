import type { Explanation } from 'match2'
import type { ReactElement, ReactNode } from 'react'
import type { Cell } from './cell.js'
import './case.css'
import './pair-grid.css'

/** A cell that has just fired, and the one of its cases that ran. */
export interface Firing {
  readonly cell: Cell
  readonly case: number
}

interface Props {
  readonly title: string
  readonly explanation: Explanation
  readonly firings: readonly Firing[]
  readonly currentRow?: string
  readonly heading?: (tag: string) => ReactNode
  /** The legend. */
  readonly children: ReactNode
}

export function PairGrid({ title, explanation, firings, currentRow, heading = String, children }: Props): ReactElement {
  const [left, right] = [explanation.left.map(String), explanation.right.map(String)]
  return (
    <figure className="card pair-grid">
      <figcaption className="card-title">{title}</figcaption>
      <table aria-label={title}>
        <thead>
          <tr>
            <td />
            {right.map((tag) => (
              <th key={tag} scope="col">
                <span>{heading(tag)}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {left.map((tag, row) => (
            <tr key={tag} aria-current={tag === currentRow}>
              <th scope="row">{heading(tag)}</th>
              {explanation.grid[row]?.map((cell, column) => (
                <GridCell
                  key={right[column]}
                  pair={`${tag} × ${right[column]}`}
                  cell={cell}
                  served={firings.find((firing) => firing.cell === cell)?.case}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="note">{children}</p>
    </figure>
  )
}

interface CellProps {
  readonly pair: string
  readonly cell: Cell
  readonly served: number | undefined
}

function GridCell({ pair, cell, served }: CellProps): ReactElement {
  const cases = cell.case === null ? cell.guarded : [...cell.guarded, cell.case]
  return (
    <td title={pair} data-mirrored={cell.swapped}>
      <div>
        {cases.map((place) => (
          <span key={place} className="case" data-lit={place === served}>
            {place + 1}
            {place !== cell.case && '?'}
            {place === cell.case && cell.swapped && (
              <span role="img" aria-label="mirrored">
                ⇄
              </span>
            )}
          </span>
        ))}
      </div>
    </td>
  )
}
