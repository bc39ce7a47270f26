import { collideBodies, Solid } from '../../scenarios/collisions/bodies.js'
import { Shape } from '../../scenarios/collisions/shapes.js'
import type { Vector } from '../../scenarios/collisions/vector.js'
import type { Piece } from './piece.js'

/** Half the width of the heaviest outline, rounded up. */
const OUTLINE = 2
/** How far outside its outline a piece can be grabbed. A moving segment would be hard to hit exactly. */
const MARGIN = 16

/** The uppermost piece that is drawn at a point, or else the nearest within a margin. */
export function pieceAt(pieces: readonly Piece[], point: Vector): Piece | undefined {
  function depth({ kind, at, reach, variety }: Piece, radius: number): number {
    const pointer = new Solid(Shape.Circle({ at: point, radius }))
    return collideBodies(pointer, kind.build(at, reach, variety).body)?.depth ?? 0
  }
  const near = pieces.filter((piece) => depth(piece, MARGIN) > 0)
  return (
    near.filter((piece) => depth(piece, OUTLINE) > 0).at(-1) ??
    near.sort((a, b) => depth(b, MARGIN) - depth(a, MARGIN))[0]
  )
}
