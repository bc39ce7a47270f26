import { matcher } from 'match2'
import { corners, type Shape } from '../../scenarios/collisions/shapes.js'
import type { Kind } from './kinds.js'

const pathOf = matcher<Shape>()
  .with('Circle', ({ at, radius }) => {
    const half = (direction: number): string => `a${radius},${radius} 0 0 0 ${2 * radius * direction},0`
    return `M${at.x - radius},${at.y}${half(1)}${half(-1)}Z`
  })
  .with(
    ['Rect', 'Segment', 'Polygon'],
    (shape) =>
      `M${corners(shape)
        .map(({ x, y }) => `${x},${y}`)
        .join(' ')}Z`,
  )
  .exhaustive()

/** An SVG path about the origin, made from the very shapes that collide. */
export function outline(kind: Kind, reach: number, variety: number): string {
  return kind
    .build({ x: 0, y: 0 }, reach, variety)
    .shapes.map((shape) => pathOf(shape))
    .join('')
}
