import { type DOMAttributes, type PointerEvent, useRef } from 'react'
import { add, length, scale, subtract, type Vector } from '../../scenarios/collisions/vector.js'
import { type Piece, STAGE } from './piece.js'

export interface Handling {
  readonly pieces: readonly Piece[]
  readonly held: number | undefined
  readonly onHold: (id: number | undefined) => void
  readonly onMove: (id: number, move: (from: Vector) => Vector) => void
}

const ARROWS: Partial<Record<string, Vector>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}
const KEY_STEP = 10
/** How far outside its reach a piece can be grabbed. A moving segment would be hard to hit exactly. */
const GRAB_MARGIN = 8

/** The stage's event handlers, which let a pointer or the keyboard hold a piece and move it. */
export function useHandling({ pieces, held, onHold, onMove }: Handling): DOMAttributes<HTMLElement> {
  const drag = useRef<{ pointer: number; id: number; grip: Vector }>(undefined)

  function release({ pointerId }: PointerEvent): void {
    if (drag.current?.pointer !== pointerId) return
    drag.current = undefined
    onHold(undefined)
  }

  return {
    onPointerDown(event) {
      if (event.button !== 0 || drag.current) return
      const point = pointOf(event)
      const distance = ({ at }: Piece): number => length(subtract(at, point))
      const [piece] = pieces
        .filter((each) => distance(each) <= each.reach + GRAB_MARGIN)
        .sort((a, b) => distance(a) - distance(b))
      if (!piece) return
      event.currentTarget.setPointerCapture(event.pointerId)
      drag.current = { pointer: event.pointerId, id: piece.id, grip: subtract(piece.at, point) }
      onHold(piece.id)
    },
    onPointerMove(event) {
      if (drag.current?.pointer !== event.pointerId) return
      const to = add(pointOf(event), drag.current.grip)
      onMove(drag.current.id, () => to)
    },
    onPointerUp: release,
    onPointerCancel: release,
    onFocus({ currentTarget }) {
      if (currentTarget.matches(':focus-visible')) onHold(pieces[0]?.id)
    },
    onBlur: () => onHold(undefined),
    onKeyDown(event) {
      if (event.altKey || event.ctrlKey || event.metaKey) return
      const arrow = ARROWS[event.key]
      const place = pieces.findIndex(({ id }) => id === held)
      if (arrow) {
        const piece = pieces[Math.max(0, place)]
        onHold(piece?.id)
        if (piece) onMove(piece.id, (from) => add(from, scale(arrow, KEY_STEP)))
      } else if (event.key === 'Enter' || event.key === ' ') {
        onHold(pieces.at(event.shiftKey ? Math.max(0, place) - 1 : (place + 1) % pieces.length)?.id)
      } else if (event.key === 'Escape') onHold(undefined)
      else return
      event.preventDefault()
    },
  }
}

function pointOf({ currentTarget, clientX, clientY }: PointerEvent): Vector {
  const { left, top, width } = currentTarget.getBoundingClientRect()
  return scale({ x: clientX - left, y: clientY - top }, STAGE.width / width)
}
