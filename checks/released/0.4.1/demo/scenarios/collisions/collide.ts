import { matcher2 } from 'match2'
import { flip } from './contact.js'
import * as geometry from './geometry.js'
import { Shape } from './shapes.js'

/** Ten functions serve sixteen pairs. `flip` turns the normal round when the shapes came swapped. */
export const collide = matcher2<Shape, Shape>()
  .by(Shape)
  .with('Circle', 'Circle', geometry.circleCircle)
  .with('Rect', 'Rect', geometry.rectRect)
  .with('Segment', 'Segment', geometry.segmentSegment)
  .with('Polygon', 'Polygon', geometry.polygonPolygon)
  .either('Circle', 'Rect', geometry.circleRect, { flip })
  .either('Circle', 'Segment', geometry.circleSegment, { flip })
  .either('Circle', 'Polygon', geometry.circlePolygon, { flip })
  .either('Rect', 'Segment', geometry.rectSegment, { flip })
  .either('Rect', 'Polygon', geometry.rectPolygon, { flip })
  .either('Segment', 'Polygon', geometry.segmentPolygon, { flip })
  .exhaustive()
