import { match, union, type Variants } from '@match2/core'
import { expectTypeOf } from 'expect-type'
import { type Circle, type Empty, Shape } from '../shapes.fixture.js'

expectTypeOf<Circle>().toEqualTypeOf<{ readonly _tag: 'Circle'; r: number }>()
expectTypeOf(Shape.Circle({ r: 1 })).toEqualTypeOf<Circle>()
expectTypeOf(Shape.Empty()).toEqualTypeOf<Empty>()

// @ts-ignore
Shape.Circle()
// @ts-ignore
Shape.Circle({ r: 1, w: 1 })
// @ts-ignore
union<Shape>().of('Circle', 'Rect')
// @ts-ignore
union<Shape>().of('Circle', 'Rect', 'Empty', 'Oval')

declare const someTags: Shape['_tag'][]
// @ts-ignore
union<Shape>().of(...someTags)

type Msg = { type: 'open'; url: string } | { type: 'close' | 'abort'; code?: number }
const Msg = union<Msg>().by('type').of('open', 'close', 'abort')
expectTypeOf(Msg.open({ url: '/' }).url).toEqualTypeOf<string>()
expectTypeOf(Msg.abort().code).toEqualTypeOf<number | undefined>()
// @ts-ignore
union<Msg>().of('open', 'close', 'abort')
// @ts-ignore
union<{ _tag: true } | { _tag: false }>().of(true, false)

enum Op {
  Add,
  Neg,
}
type Instruction = { op: Op.Add; n: number } | { op: Op.Neg }
const Instruction = union<Instruction>().by('op').of(Op.Add, Op.Neg)
match(Instruction[Op.Add]({ n: 1 }) as Instruction)
  .by(Instruction)
  .with(Op.Add, ({ n }) => n)
  .with(Op.Neg, () => 0)
  .exhaustive()

type Tree<T> = Variants<{ Leaf: { value: T }; Fork: { left: Tree<T>; right: Tree<T> } }>
export function leaves<T>(tree: Tree<T>): T[] {
  return match(tree)
    .with('Leaf', ({ value }) => [value])
    .with('Fork', ({ left, right }) => [...leaves(left), ...leaves(right)])
    .exhaustive()
}

// As a handler, a constructor would copy the matched value's fields.
// @ts-ignore
match(Shape.Circle({ r: 1 })).with('Circle', Shape.Empty)
