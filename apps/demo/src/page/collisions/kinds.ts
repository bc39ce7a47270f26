import { type Body, Solid } from '../../scenarios/collisions/bodies.js'
import { Shape } from '../../scenarios/collisions/shapes.js'
import type { Vector } from '../../scenarios/collisions/vector.js'
import type { Colour } from './colour.js'
import { polar } from './polar.js'

/** Something that can be put on the stage. A plug-in brings one of its own. */
export interface Kind {
  readonly name: string
  readonly colour: Colour
  /** What collides, and the shapes that draw it. None goes beyond `reach`. `variety`, from 0 to 1, picks the form. */
  readonly build: (at: Vector, reach: number, variety: number) => { body: Body; shapes: readonly Shape[] }
}

function solid(name: Shape['_tag'], colour: Colour, make: (...form: Parameters<Kind['build']>) => Shape): Kind {
  return {
    name,
    colour,
    build(at, reach, variety) {
      const shape = make(at, reach, variety)
      return { body: new Solid(shape), shapes: [shape] }
    },
  }
}

export const KINDS: Record<Shape['_tag'], Kind> = {
  Circle: solid('Circle', { light: '#2563eb', dark: '#7aa7ff' }, (at, reach) =>
    Shape.Circle({ at, radius: reach * 0.8 }),
  ),
  Rect: solid('Rect', { light: '#0a8a68', dark: '#4fd6a8' }, (at, reach, variety) => {
    const diagonal = polar(reach * 2, 0.55 + variety * 0.45)
    return Shape.Rect({ at, width: diagonal.x, height: diagonal.y })
  }),
  Segment: solid('Segment', { light: '#d12d72', dark: '#ff86b8' }, (at, reach, variety) =>
    Shape.Segment({ at, toEnd: polar(reach, variety * Math.PI) }),
  ),
  Polygon: solid('Polygon', { light: '#7c45e0', dark: '#b99bff' }, (at, reach, variety) => {
    const sides = variety < 0.4 ? 3 : 5
    const corner = (place: number): Vector => polar(reach * 0.95, (place / sides + variety) * 2 * Math.PI)
    return Shape.Polygon({ at, toCorners: Array.from({ length: sides }, (_corner, place) => corner(place)) })
  }),
}
