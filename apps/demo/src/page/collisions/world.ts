import type { Vector } from '../../scenarios/collisions/vector.js'
import type { Kind } from './kinds.js'
import { newPiece, type Piece, placed, reachOf } from './piece.js'
import { findTouches, type Touch } from './touches.js'

export interface World {
  readonly pieces: readonly Piece[]
  readonly touches: readonly Touch[]
}

/** Every piece is tried against every other, so the crowd has a limit. */
export const MOST_PIECES = 300

/** Sizes the pieces for their number, and finds what touches. */
export function worldOf(given: readonly Piece[]): World {
  const pieces = given.map((piece) => placed({ ...piece, reach: reachOf(piece.id, given.length) }, piece.at))
  return { pieces, touches: findTouches(pieces) }
}

export function addPieces({ pieces }: World, kinds: readonly Kind[]): World {
  const firstId = (pieces.at(-1)?.id ?? 0) + 1
  const added = kinds.map((kind, place) => newPiece(firstId + place, kind))
  return worldOf([...pieces, ...added].slice(0, MOST_PIECES))
}

/** Adds the kinds in turn until there are `count` pieces. */
export function fill(world: World, kinds: readonly Kind[], count: number): World {
  const wanted = Math.max(0, count - world.pieces.length)
  return addPieces(
    world,
    Array.from({ length: wanted }, () => kinds)
      .flat()
      .slice(0, wanted),
  )
}

export function removeKind({ pieces }: World, kind: Kind): World {
  return worldOf(pieces.filter((piece) => piece.kind !== kind))
}

export function movePiece({ pieces }: World, id: number, move: (from: Vector) => Vector): World {
  return worldOf(pieces.map((piece) => (piece.id === id ? { ...piece, at: move(piece.at) } : piece)))
}
