import { matcher, union, type Variants } from 'match2'
import { add, subtract, type Vector } from './vector.js'

/** `at` is a shape's centre, and its other vectors are measured from there. A polygon is convex. */
export type Shape = Variants<{
  Circle: { at: Vector; radius: number }
  Rect: { at: Vector; width: number; height: number }
  Segment: { at: Vector; toEnd: Vector }
  Polygon: { at: Vector; toCorners: readonly Vector[] }
}>

export const Shape = union<Shape>().of('Circle', 'Rect', 'Segment', 'Polygon')

export type Circle = Extract<Shape, { _tag: 'Circle' }>
export type Rect = Extract<Shape, { _tag: 'Rect' }>
export type Segment = Extract<Shape, { _tag: 'Segment' }>
export type Polygon = Extract<Shape, { _tag: 'Polygon' }>

export const corners = matcher<Rect | Segment | Polygon>()
  .returns<Vector[]>()
  .with('Rect', ({ at: { x, y }, width, height }) => [
    { x: x - width / 2, y: y - height / 2 },
    { x: x + width / 2, y: y - height / 2 },
    { x: x + width / 2, y: y + height / 2 },
    { x: x - width / 2, y: y + height / 2 },
  ])
  .with('Segment', ({ at, toEnd }) => [subtract(at, toEnd), add(at, toEnd)])
  .with('Polygon', ({ at, toCorners }) => toCorners.map((corner) => add(at, corner)))
  .exhaustive()
