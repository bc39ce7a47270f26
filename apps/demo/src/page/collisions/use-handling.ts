import { type ComponentProps, type PointerEvent, useCallback, useRef } from 'react'
import { add, scale, subtract, type Vector } from '../../scenarios/collisions/vector.js'
import { type Piece, STAGE } from './piece.js'
import { pieceAt } from './piece-at.js'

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

/** The stage's event handlers, which let a pointer or the keyboard hold a piece and move it. */
export function useHandling({ pieces, held, onHold, onMove }: Handling): ComponentProps<'div'> {
  const drag = useRef<{ pointer: number; id: number; grip: Vector }>(undefined)

  function release({ pointerId }: PointerEvent): void {
    if (drag.current?.pointer !== pointerId) return
    drag.current = undefined
    onHold(undefined)
  }

  // A finger scrolls the page unless it has taken a piece. React's own touch listeners are passive, and cannot say so.
  const ref = useCallback((stage: HTMLDivElement) => {
    function keepPageStill(event: TouchEvent): void {
      if (drag.current && event.cancelable) event.preventDefault()
    }
    stage.addEventListener('touchstart', keepPageStill, { passive: false })
    return () => stage.removeEventListener('touchstart', keepPageStill)
  }, [])

  return {
    ref,
    onPointerDown(event) {
      if (event.button !== 0 || drag.current) return
      const point = pointOf(event)
      const piece = pieceAt(pieces, point)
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
