import type { ReactElement } from 'react'
import { Picture } from './picture.js'
import { nameOf, type Piece } from './piece.js'
import type { Touch } from './touches.js'
import { type Handling, useHandling } from './use-handling.js'
import './stage.css'

interface Props extends Handling {
  readonly touches: readonly Touch[]
  readonly running: boolean
}

export function Stage({ touches, running, ...handling }: Props): ReactElement {
  const { pieces } = handling
  const held = pieces.find(({ id }) => id === handling.held)
  return (
    <div className="card stage-card">
      <div
        className="stage"
        role="application"
        aria-label="Shapes"
        aria-describedby="stage-help"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keyboard, so it must take focus
        tabIndex={0}
        {...useHandling(handling)}
      >
        <Picture pieces={pieces} touches={touches} held={held} />
      </div>
      <div className="stage-foot note">
        <p id="stage-help">
          Drag a shape, or pick one with <kbd>Enter</kbd> and use the arrow keys.
        </p>
        {/* While pieces move, their touches change too often to be read out. */}
        <p role="status">{held ? describe(held, running ? [] : touches) : `${pieces.length} shapes`}</p>
      </div>
    </div>
  )
}

function describe(held: Piece, touches: readonly Touch[]): string {
  const others = touches
    .filter(({ age }) => age === 0)
    .flatMap(({ left, right }) => (left.id === held.id ? [right] : right.id === held.id ? [left] : []))
  return others.length > 0 ? `${nameOf(held)} touches ${others.map(nameOf).join(', ')}` : `Holding ${nameOf(held)}`
}
