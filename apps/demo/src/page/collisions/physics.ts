import { add, dot, scale } from '../../scenarios/collisions/vector.js'
import { type Piece, placed } from './piece.js'
import { findTouches, type Touch } from './touches.js'
import type { World } from './world.js'

/** A bounce is over in a frame, too soon to see, so its touch is kept for this many seconds. */
export const AFTERGLOW = 0.7

/** The world a moment later. The held piece stays where it is, and the others bounce off it. */
export function advance(world: World, seconds: number, held: number | undefined): World {
  const moved = world.pieces.map((piece) => (piece.id === held ? piece : glide(piece, seconds)))
  const touches = findTouches(moved)
  return withAfterglow({ pieces: bounce(moved, touches, held), touches }, world, seconds)
}

/** The world, with the touches that have ended since `before`, which was some seconds ago. */
export function withAfterglow({ pieces, touches }: World, before: World, seconds: number): World {
  const keys = new Set(touches.map(({ key }) => key))
  const fading = before.touches
    .map((touch) => ({ ...touch, age: touch.age + seconds }))
    .filter(({ key, age }) => age < AFTERGLOW && !keys.has(key))
  return { pieces, touches: [...fading, ...touches] }
}

function glide(piece: Piece, seconds: number): Piece {
  const free = add(piece.at, scale(piece.velocity, seconds))
  const { at } = placed(piece, free)
  const rebound = (speed: number, pushed: number): number => (pushed * speed < 0 ? -speed : speed)
  const velocity = { x: rebound(piece.velocity.x, at.x - free.x), y: rebound(piece.velocity.y, at.y - free.y) }
  return { ...piece, at, velocity }
}

function bounce(pieces: readonly Piece[], touches: readonly Touch[], held: number | undefined): Piece[] {
  // A piece may touch several others, and each bounce starts from the one before.
  const latest = new Map(pieces.map((piece) => [piece.id, piece]))
  for (const { left, right, contact } of touches) {
    const [a, b] = [latest.get(left.id) ?? left, latest.get(right.id) ?? right]
    const speedOf = (piece: Piece): number => (piece.id === held ? 0 : dot(piece.velocity, contact.normal))
    const closing = Math.max(0, speedOf(a) - speedOf(b))
    const share = a.id === held || b.id === held ? 2 : 1
    const push = (piece: Piece, direction: number): void => {
      if (piece.id === held) return
      const away = scale(contact.normal, direction * share)
      const velocity = add(piece.velocity, scale(away, closing))
      // Parting by a little of the depth each frame keeps deep overlaps from jumping.
      latest.set(piece.id, placed({ ...piece, velocity }, add(piece.at, scale(away, contact.depth * 0.15))))
    }
    push(a, -1)
    push(b, 1)
  }
  return [...latest.values()]
}
