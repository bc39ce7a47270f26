// One function for each unordered pair of shapes.
import type { Contact } from './contact.js'
import { pushFromDisc, separate } from './convex.js'
import { type Circle, corners, type Polygon, type Rect, type Segment } from './shapes.js'
import { add, length, scale, subtract, unit } from './vector.js'

type Test<A, B> = (a: A, b: B) => Contact | undefined

export const circleCircle: Test<Circle, Circle> = (a, b) => {
  const gap = subtract(b.at, a.at)
  const depth = a.radius + b.radius - length(gap)
  const normal = unit(gap)
  return depth > 0 ? { normal, depth, point: add(a.at, scale(normal, a.radius - depth / 2)) } : undefined
}

export const rectRect: Test<Rect, Rect> = (a, b) => {
  const gap = subtract(b.at, a.at)
  const apart = Math.abs(gap.x) * 2 >= a.width + b.width || Math.abs(gap.y) * 2 >= a.height + b.height
  return apart ? undefined : separate(corners(a), corners(b))
}

export const circleRect: Test<Circle, Rect> = (a, b) => pushFromDisc(a.at, a.radius, corners(b))
export const circleSegment: Test<Circle, Segment> = (a, b) => pushFromDisc(a.at, a.radius, corners(b))
export const circlePolygon: Test<Circle, Polygon> = (a, b) => pushFromDisc(a.at, a.radius, corners(b))
export const rectSegment: Test<Rect, Segment> = (a, b) => separate(corners(a), corners(b))
export const rectPolygon: Test<Rect, Polygon> = (a, b) => separate(corners(a), corners(b))
export const segmentSegment: Test<Segment, Segment> = (a, b) => separate(corners(a), corners(b))
export const segmentPolygon: Test<Segment, Polygon> = (a, b) => separate(corners(a), corners(b))
export const polygonPolygon: Test<Polygon, Polygon> = (a, b) => separate(corners(a), corners(b))
