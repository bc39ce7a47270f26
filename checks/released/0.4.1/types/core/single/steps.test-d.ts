import { _, match, matcher } from '@match2/core'
import { expectTypeOf } from 'expect-type'
import { type Circle, type Empty, type Rect, Shape } from '../shapes.fixture.js'

declare const shape: Shape
const zero = () => 0

expectTypeOf(
  match(shape)
    .with('Circle', (circle) => circle.r)
    .with(_, (rest) => rest)
    .exhaustive(),
).toEqualTypeOf<number | Rect | Empty>()

expectTypeOf(
  matcher<Shape, [scale: number]>()
    .by(Shape)
    .returns<0 | 1>()
    .when(
      'Circle',
      (circle, scale) => circle.r > scale,
      () => 1,
    )
    .otherwise(() => 0),
).toEqualTypeOf<(value: Shape, scale: number) => 0 | 1>()

// @ts-ignore
match(shape).with(['Circle', 'Rect'], zero).exhaustive()
// @ts-ignore
match(shape).with('Circle', zero).with('Circle', zero)
// @ts-ignore
match(shape).with(['Circle', 'Rect', 'Empty'], zero).with(_, zero)
match(shape).with(_, zero).otherwise(zero)
// @ts-ignore
match(shape).with('Oval', zero)
// @ts-ignore
match(shape).with('Circle', (rect: Rect) => rect.w)
// @ts-ignore
match({ kind: 'a' }).with('a', zero)
// @ts-ignore
match(1).by(Shape)
// @ts-ignore
match(shape).with('Circle', zero).by('_tag')

const guarded = match(shape).when(_, () => true, zero)
// @ts-ignore
guarded.exhaustive()

declare const isBig: (circle: Circle) => circle is Circle & { big: true }
match(shape).when('Circle', isBig, (circle) => expectTypeOf(circle.big).toEqualTypeOf<true>())

// Tables
expectTypeOf(
  match(shape)
    .cases({ Circle: (circle) => circle.r, [_]: (rest) => rest })
    .exhaustive(),
).toEqualTypeOf<number | Rect | Empty>()
// @ts-ignore
match(shape).cases({ Circle: zero, Rect: zero }).exhaustive()
// @ts-ignore
match(shape).cases({ Circle: zero, Oval: zero })
// @ts-ignore
match(shape).with('Circle', zero).cases({ Circle: zero })
// @ts-ignore
match(shape).cases({ Circle: zero, Rect: zero, Empty: zero, [_]: zero })
// @ts-ignore
match(shape).cases({ Circle: (rect: Rect) => rect.w })
// @ts-ignore
matcher<1 | '1'>().cases({ 1: zero })

matcher<'toString' | 'constructor' | '__proto__'>()
  .returns<number>()
  .cases({ toString: (tag) => tag.length })
  .cases({ constructor: (tag) => tag.length, __proto__: (tag) => tag.length })
  .exhaustive()
// @ts-ignore
matcher<'toString' | 'other'>().cases({ other: zero }).exhaustive()

declare const overloaded: { (circle: Circle): number; (rect: Rect): string }
// @ts-ignore
match(shape).cases({ Circle: overloaded })

let growing = match(shape).with('Rect', zero)
// @ts-ignore
growing = growing.when('Circle', Boolean, String)

// An entry that may be `undefined` is left out, so it does not count towards `.exhaustive()`.
declare const flag: boolean
const perhaps = match(shape).cases({ Circle: flag ? ({ r }) => r : undefined, Rect: undefined, Empty: zero })
expectTypeOf(perhaps.otherwise((rest) => rest)).toEqualTypeOf<number | Circle | Rect>()
// @ts-ignore
perhaps.exhaustive()
const noDefault = match(shape).cases({ Circle: zero, Rect: zero, [_]: flag ? zero : undefined })
// @ts-ignore
noDefault.exhaustive()

// Any key suits a value that is always its own tag.
matcher<'a' | 'b'>()
  .by('type')
  .with(['a', 'b'], () => 0)
  .exhaustive()

// A handler under a misspelled key is no second error, and one for a tag such as `toString` or `string` keeps its types.
// biome-ignore format: the parameter needs a line of its own
matcher<'a'>().cases({
  // @ts-ignore
  b: (
    value,
  ) => value,
})
matcher<'toString'>().cases({ toString: (value) => expectTypeOf(value).toEqualTypeOf<'toString'>() })
matcher<string>().cases({ a: (value) => expectTypeOf(value).toEqualTypeOf<string>() })

// @ts-ignore
matcher<Date>().by((date: Date) => date.getDay())

// A builder passes for another with the same tags and values, however they are spelled.
const unstated = matcher<{ _tag: 'a' } | { _tag: 'b' }>().with('a', zero)
export const stated: typeof unstated = matcher<{ _tag: 'a' } | { _tag: 'b' }>().by('_tag').with('a', zero)
