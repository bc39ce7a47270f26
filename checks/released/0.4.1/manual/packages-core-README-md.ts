import { is, match, union, type Variants } from '@match2/core'

type Shape = Variants<{ Square: { side: number }; Rect: { w: number; h: number } }>
const Shape = union<Shape>().of('Square', 'Rect')

const area = (shape: Shape) =>
  match(shape)
    .with('Square', ({ side }) => side * side)
    .with('Rect', ({ w, h }) => w * h)
    .exhaustive()

const shapes: Shape[] = [Shape.Square({ side: 3 }), Shape.Rect({ w: 1, h: 2 })]
shapes.filter(is(Shape, 'Square')).map(area) // => [9]
