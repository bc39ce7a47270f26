// An adapter that is chosen at run time may be of either kind.
import { fromGuards } from '@match2/adapters'
import { match, union } from '@match2/core'

type Circle = { _tag: 'Circle'; radius: number }
type Square = { _tag: 'Square'; side: number }
declare const shape: Circle | Square
declare const isCircle: (value: unknown) => value is Circle
declare const isSquare: (value: unknown) => value is Square
declare const trusted: boolean

const Shapes = trusted
  ? union<Circle | Square>().of('Circle', 'Square')
  : fromGuards({ Circle: isCircle, Square: isSquare })
const circles = match(shape)
  .by(Shapes)
  .with('Circle', ({ radius }) => radius)

circles.with('Square', ({ side }) => side).exhaustive()
// @ts-ignore
circles.exhaustive()
