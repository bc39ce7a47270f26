import { collideBodies } from '../../scenarios/collisions/bodies.js'
import type { Contact } from '../../scenarios/collisions/contact.js'
import type { Piece } from './piece.js'

/** Two pieces in contact, in the order in which they were matched. */
export interface Touch {
  readonly key: string
  readonly left: Piece
  readonly right: Piece
  readonly contact: Contact
  /** Seconds since they last touched. */
  readonly age: number
}

export function findTouches(pieces: readonly Piece[]): Touch[] {
  const built = pieces.map((piece) => ({ piece, body: piece.kind.build(piece.at, piece.reach, piece.variety).body }))
  const touches: Touch[] = []
  for (const second of built) {
    for (const first of built) {
      if (first === second) break
      const [left, right] = [first.piece, second.piece]
      const contact = near(left, right) && collideBodies(first.body, second.body)
      if (contact) touches.push({ key: `${left.id} ${right.id}`, left, right, contact, age: 0 })
    }
  }
  return touches
}

function near(a: Piece, b: Piece): boolean {
  const reach = a.reach + b.reach
  return Math.abs(a.at.x - b.at.x) < reach && Math.abs(a.at.y - b.at.y) < reach
}
