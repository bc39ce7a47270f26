import type { ReactElement } from 'react'
import bodiesListing from '../../scenarios/collisions/bodies.ts?names=collideBodies&listing'
import starListing from '../../scenarios/collisions/star-plugin.ts?names=collideBodies&listing'
import { Source } from '../listing/source.js'
import type { Kind } from './kinds.js'
import type { Touch } from './touches.js'
import '../grid/case.css'

interface Props {
  readonly star: Kind
  readonly touches: readonly Touch[]
}

export function PluginView({ star, touches }: Props): ReactElement {
  const straight = touches.some(({ left }) => left.kind === star)
  const mirrored = touches.some(({ left, right }) => left.kind !== star && right.kind === star)
  return (
    <div className="split plugin">
      <div className="stack">
        <p className="note">
          A matcher is closed, so the grid has no row for stars. A <code>multimethod</code> is open: the module that has
          just loaded added one definition to it, for both orders.
        </p>
        <div className="controls">
          <span className="case" data-lit={straight}>
            Star × Body
          </span>
          <span className="mirror" data-mirrored="true">
            <span className="case" data-lit={mirrored}>
              Body × Star ⇄
            </span>
          </span>
        </div>
        <Source listing={bodiesListing} />
      </div>
      <Source listing={starListing} />
    </div>
  )
}
