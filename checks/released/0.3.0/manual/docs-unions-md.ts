import { _, is, match, matcher, partition, tagged, tagOf, tagsOf, union, type Variants } from 'match2'

type Shape = Variants<{ Circle: { r: number }; Rect: { w: number; h: number }; Empty: {} }>
const Shape = union<Shape>().of('Circle', 'Rect', 'Empty')

Shape.Circle({ r: 1 }) // => { _tag: 'Circle', r: 1 }
Shape.Empty() // => { _tag: 'Empty' }

type Msg = { type: 'open'; url: string } | { type: 'close' }
const Msg = union<Msg>().by('type').of('open', 'close')

Msg.close() // => { type: 'close' }

// Next block
const area = (shape: Shape) =>
  match(shape)
    .with('Circle', ({ r }) => Math.PI * r * r)
    .with('Rect', ({ w, h }) => w * h)
    .with('Empty', () => 0)
    .exhaustive()

const label = matcher<Shape, [unit: string]>()
  .cases({
    Circle: ({ r }, unit) => `radius ${r} ${unit}`,
    [_]: (other) => other._tag,
  })
  .exhaustive()

area(Shape.Rect({ w: 2, h: 3 })) // => 6
label(Shape.Circle({ r: 2 }), 'cm') // => 'radius 2 cm'

// Next block
type Sum = Variants<{ Leaf: { n: number }; Add: { a: Sum; b: Sum } }>

const total: (sum: Sum) => number = matcher<Sum>()
  .with('Leaf', ({ n }) => n)
  .with('Add', ({ a, b }) => total(a) + total(b))
  .exhaustive()

// Next block
const circle = Shape.Circle({ r: 1 })
const shapes: Shape[] = [circle, Shape.Empty()]

tagsOf(Shape) // => ['Circle', 'Rect', 'Empty']
tagOf(Shape, circle) // => 'Circle'
tagOf(Shape, 'Circle') // => undefined
shapes.filter(is(Shape, ['Circle', 'Rect'])) // => [circle]
partition(Shape, shapes) // => { Circle: [circle], Rect: [], Empty: [Shape.Empty()] }
tagged(Shape, circle) // => { _tag: 'Circle', value: circle }
