import type { Vector } from '../../scenarios/collisions/vector.js'
import type { Kind } from './kinds.js'
import { polar } from './polar.js'
import { scatter } from './scatter.js'

export const STAGE = { width: 640, height: 616 } as const

/** A body on the stage. */
export interface Piece {
  readonly id: number
  readonly kind: Kind
  readonly variety: number
  readonly reach: number
  readonly at: Vector
  /** In stage units a second. */
  readonly velocity: Vector
}

const SPEED = 60
const LARGEST_REACH = 58
/** The share of the stage that pieces may take. Beyond it they shrink, or a crowd could not move. */
const CROWDING = 0.36

export function reachOf(id: number, crowd: number): number {
  const room = Math.sqrt((STAGE.width * STAGE.height * CROWDING) / crowd / Math.PI)
  return Math.min(LARGEST_REACH, room) * (0.8 + 0.2 * scatter(id, 'size'))
}

export function newPiece(id: number, kind: Kind): Piece {
  return {
    id,
    kind,
    variety: scatter(id, 'form'),
    reach: reachOf(id, 1),
    at: { x: STAGE.width * scatter(id, 'x'), y: STAGE.height * scatter(id, 'y') },
    velocity: polar(SPEED, 2 * Math.PI * scatter(id, 'heading')),
  }
}

/** The piece at a point, or as near to it as the walls allow. */
export function placed(piece: Piece, { x, y }: Vector): Piece {
  const within = (value: number, size: number): number => Math.min(size - piece.reach, Math.max(piece.reach, value))
  return { ...piece, at: { x: within(x, STAGE.width), y: within(y, STAGE.height) } }
}

export function nameOf({ kind, id }: Piece): string {
  return `${kind.name} ${id}`
}
