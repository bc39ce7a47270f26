// An adapter that is chosen at run time may be of either kind.
import { fromClasses, fromGuards } from '@match2/adapters'
import { is, match, typeOf, union } from '@match2/core'
import { expectTypeOf } from 'expect-type'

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

// Its type guard can be called.
declare const found: Date | RegExp
const Found = trusted
  ? fromClasses({ Date })
  : fromGuards({ Date: (value: unknown): value is Date => value instanceof Date })
if (is(Found, 'Date')(found)) expectTypeOf(found).toEqualTypeOf<Date>()
else expectTypeOf(found).toEqualTypeOf<RegExp>()

// `typeOf` keeps its own rules, by which an array is no object.
declare const isObject: (value: unknown) => value is object
const objects = is(trusted ? typeOf : fromGuards({ object: isObject }), 'object')
declare const listOrDate: string[] | Date
// @ts-ignore
objects(listOrDate)
