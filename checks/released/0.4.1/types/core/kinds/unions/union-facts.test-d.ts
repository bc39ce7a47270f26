import { matcher, union } from '@match2/core'
import { expectTypeOf } from 'expect-type'

const zero = () => 0
type Dot = { _tag: 'Dot'; id: number }
type Box = { _tag: 'Box'; id: number }
const Shape = union<Dot | Box>().of('Dot', 'Box')

// A wider member with only the union's tags is its variants, in a fallback too.
const wider = matcher<{ _tag: 'Dot' | 'Box' }>().by(Shape)
wider.with(['Dot', 'Box'], zero).exhaustive()
matcher<{ _tag: 'Dot' | 'Box' } | 'text'>()
  .by(Shape)
  .with('Dot', zero)
  .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<Box | 'text'>())

// A member that lacks the key may be a variant, or none.
// @ts-ignore
matcher<{ id: number }>().by(Shape).with(['Dot', 'Box'], zero).exhaustive()
