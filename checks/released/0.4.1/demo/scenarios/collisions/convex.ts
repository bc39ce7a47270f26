// Geometry on convex outlines, given as their corners in order. A segment is an outline of two corners.
import type { Contact } from './contact.js'
import { add, cross, dot, length, mean, perpendicular, scale, subtract, unit, type Vector } from './vector.js'

interface Edge {
  readonly from: Vector
  readonly along: Vector
}

function edges(outline: readonly Vector[]): Edge[] {
  return outline.map((from, at) => ({ from, along: subtract(outline[(at + 1) % outline.length] ?? from, from) }))
}

/** Convex outlines overlap unless the normal of some edge separates them. The least overlap gives the contact. */
export function separate(a: readonly Vector[], b: readonly Vector[]): Contact | undefined {
  let least = { normal: { x: 1, y: 0 }, depth: Number.POSITIVE_INFINITY }
  for (const { along } of [...edges(a), ...edges(b)]) {
    const axis = unit(perpendicular(along))
    for (const normal of [axis, scale(axis, -1)]) {
      const depth =
        Math.max(...a.map((corner) => dot(corner, normal))) - Math.min(...b.map((corner) => dot(corner, normal)))
      if (depth <= 0) return undefined
      if (depth < least.depth) least = { normal, depth }
    }
  }
  const points = crossings(a, b)
  return { ...least, point: mean(points.length > 0 ? points : [mean(a), mean(b)]) }
}

function crossings(a: readonly Vector[], b: readonly Vector[]): Vector[] {
  return edges(a).flatMap((one) =>
    edges(b).flatMap((other) => {
      const gap = subtract(other.from, one.from)
      const onOne = cross(gap, other.along) / cross(one.along, other.along)
      const onOther = cross(gap, one.along) / cross(one.along, other.along)
      return onOne >= 0 && onOne <= 1 && onOther >= 0 && onOther <= 1 ? [add(one.from, scale(one.along, onOne))] : []
    }),
  )
}

/** The contact of a disc with an outline, from the outline's point that is nearest to the centre. */
export function pushFromDisc(centre: Vector, radius: number, outline: readonly Vector[]): Contact | undefined {
  const sides = edges(outline)
  const distanceTo = (point: Vector): number => length(subtract(point, centre))
  const nearest = sides
    .map((edge) => ({ edge, point: nearestOn(edge, centre) }))
    .reduce((best, next) => (distanceTo(next.point) < distanceTo(best.point) ? next : best))
  const { point, edge } = nearest
  const turns = sides.map(({ from, along }) => cross(along, subtract(centre, from)))
  const inside = turns.every((turn) => turn > 0) || turns.every((turn) => turn < 0)
  const depth = inside ? radius + distanceTo(point) : radius - distanceTo(point)
  if (depth <= 0) return undefined
  if (!inside && distanceTo(point) > 1e-9) return { point, depth, normal: unit(subtract(point, centre)) }
  const across = unit(perpendicular(edge.along))
  return { point, depth, normal: dot(across, subtract(mean(outline), point)) < 0 ? scale(across, -1) : across }
}

function nearestOn({ from, along }: Edge, point: Vector): Vector {
  const share = dot(subtract(point, from), along) / dot(along, along) || 0
  return add(from, scale(along, Math.min(1, Math.max(0, share))))
}
