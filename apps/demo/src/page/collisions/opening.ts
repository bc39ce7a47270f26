import { KINDS, type Kind } from './kinds.js'
import { newPiece } from './piece.js'
import { type World, worldOf } from './world.js'

const { Circle, Rect, Segment, Polygon } = KINDS

// Some overlap, so that a visitor whose page starts paused sees contacts too.
const PLACES: readonly (readonly [kind: Kind, x: number, y: number])[] = [
  [Circle, 100, 110],
  [Rect, 172, 128],
  [Polygon, 450, 100],
  [Segment, 310, 90],
  [Circle, 515, 150],
  [Rect, 420, 480],
  [Segment, 450, 455],
  [Polygon, 90, 460],
  [Circle, 250, 510],
  [Rect, 555, 330],
  [Polygon, 340, 290],
  [Segment, 120, 290],
]

export function opening(): World {
  return worldOf(PLACES.map(([kind, x, y], place) => ({ ...newPiece(place + 1, kind), at: { x, y } })))
}
