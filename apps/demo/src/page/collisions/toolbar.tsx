import type { ReactElement } from 'react'
import { KindIcon } from './kind-icon.js'
import type { Kind } from './kinds.js'
import { addPieces, fill, MOST_PIECES, type World } from './world.js'

const CROWD = 200

interface Props {
  readonly kinds: readonly Kind[]
  readonly count: number
  readonly running: boolean
  readonly onRun: (running: boolean) => void
  readonly onChange: (change: (world: World) => World) => void
  readonly onReset: () => void
}

/** Buttons that have nothing left to do stay focusable, so that the keyboard keeps its place. */
export function Toolbar({ kinds, count, running, onRun, onChange, onReset }: Props): ReactElement {
  return (
    <>
      <button type="button" className="primary" onClick={() => onRun(!running)}>
        {running ? 'Pause' : 'Play'}
      </button>
      {kinds.map((kind) => (
        <button
          key={kind.name}
          type="button"
          aria-disabled={count >= MOST_PIECES}
          onClick={() => onChange((world) => addPieces(world, [kind]))}
        >
          <KindIcon kind={kind} />
          Add {kind.name}
        </button>
      ))}
      <button
        type="button"
        aria-disabled={count >= CROWD}
        onClick={() => onChange((world) => fill(world, kinds, CROWD))}
      >
        Fill to {CROWD}
      </button>
      <button type="button" onClick={onReset}>
        Reset
      </button>
    </>
  )
}
