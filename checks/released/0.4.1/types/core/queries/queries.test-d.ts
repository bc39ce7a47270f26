import { is, match, partition, tagged, tagOf, tagsOf } from '@match2/core'
import { expectTypeOf } from 'expect-type'
import { type Circle, type Empty, type Rect, Shape } from '../shapes.fixture.js'

declare const shape: Shape
declare const shapes: Shape[]
declare const anything: unknown

expectTypeOf(tagsOf(Shape)).toEqualTypeOf<Shape['_tag'][]>()
expectTypeOf(tagOf(Shape, shape)).toEqualTypeOf<Shape['_tag'] | undefined>()
expectTypeOf(tagOf(Shape, anything)).toEqualTypeOf<Shape['_tag'] | undefined | null>()

expectTypeOf(shapes.filter(is(Shape, 'Circle'))).toEqualTypeOf<Circle[]>()
expectTypeOf(shapes.filter(is(Shape, ['Circle', 'Rect']))).toEqualTypeOf<(Circle | Rect)[]>()
if (is(Shape, 'Rect')(anything)) expectTypeOf(anything).toEqualTypeOf<Rect>()
// @ts-ignore
is(Shape, 'Oval')

declare const oneOfTwo: 'Circle' | 'Rect'
if (!is(Shape, oneOfTwo)(shape)) expectTypeOf(shape).toEqualTypeOf<Shape>()
if (!is(Shape, 'Empty')(shape)) expectTypeOf(shape).toEqualTypeOf<Circle | Rect>()
expectTypeOf(shapes.filter(is(Shape, oneOfTwo))).toEqualTypeOf<(Circle | Rect)[]>()

// What is known of a value besides its variant stays known.
declare const rows: (Shape & { id: number })[]
rows.filter(is(Shape, 'Circle')).map(({ id, r }) => id + r)
partition(Shape, rows).Circle.map(({ id, r }) => id + r)
rows.map((row) =>
  match(row)
    .by(Shape)
    .with('Circle', ({ id, r }) => id + r),
)
export const radiusOf = <Value extends Shape>(value: Value) => (is(Shape, 'Circle')(value) ? value.r : 0)

expectTypeOf(partition(Shape, shapes)).toEqualTypeOf<{ Circle: Circle[]; Rect: Rect[]; Empty: Empty[] }>()
// @ts-ignore
partition(Shape, [1])

const box = tagged(Shape, shape)
if (box._tag === 'Circle') expectTypeOf(box.value).toEqualTypeOf<Circle>()
expectTypeOf(tagged(Shape, shape as Shape | null)._tag).toEqualTypeOf<Shape['_tag'] | null>()
// @ts-ignore
tagged(Shape, 'Circle')
