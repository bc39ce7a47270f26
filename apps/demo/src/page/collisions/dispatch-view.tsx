import { explain } from 'match2'
import type { ReactElement, ReactNode } from 'react'
import { collide } from '../../scenarios/collisions/collide.js'
import listing from '../../scenarios/collisions/collide.ts?names=collide&listing'
import { cellOf } from '../grid/cell.js'
import { type Firing, PairGrid } from '../grid/pair-grid.js'
import { Source } from '../listing/source.js'
import { KindIcon } from './kind-icon.js'
import { KINDS } from './kinds.js'
import type { Touch } from './touches.js'

const explanation = explain(collide)

function heading(tag: string): ReactNode {
  const kind = Object.values(KINDS).find(({ name }) => name === tag)
  return (
    <>
      {kind && <KindIcon kind={kind} />}
      {tag}
    </>
  )
}

/** The grid and the source of `collide`, lit where they served the touches. */
export function DispatchView({ touches }: { readonly touches: readonly Touch[] }): ReactElement {
  const firings = touches.flatMap(({ left, right }): Firing[] => {
    const cell = cellOf(explanation, left.kind.name, right.kind.name)
    return cell && cell.case !== null ? [{ cell, case: cell.case }] : []
  })
  return (
    <div className="stack">
      <PairGrid title="explain(collide)" explanation={explanation} firings={firings} heading={heading}>
        Numbers are the cases below. A cell lights on contact; ⇄ marks a mirrored one.
      </PairGrid>
      <Source listing={listing} lit={firings.map((firing) => firing.case)} />
    </div>
  )
}
