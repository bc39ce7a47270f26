import { expectTypeOf } from 'expect-type'
import { _, matcher2 } from 'match2'
import type { Circle, Shape } from '../shapes.fixture.js'

const zero = () => 0
const shapes = matcher2<Shape, Shape>()

expectTypeOf(
  matcher2<Shape, Shape, [scale: number]>()
    .cases({
      Circle: { Rect: (circle, rect, scale) => circle.r * rect.w * scale, [_]: (circle) => circle },
      Rect: (rect, other) => `${rect.w}${other._tag}`,
      [_]: () => null,
    })
    .exhaustive(),
).toEqualTypeOf<(a: Shape, b: Shape, scale: number) => number | Circle | string | null>()

// A row under `[_]` serves every left tag, also those whose own row has a gap.
shapes.cases({ Circle: { Circle: zero }, [_]: { Rect: (_left, rect) => rect.w, [_]: zero } }).exhaustive()
// @ts-ignore
shapes.cases({ Circle: { Circle: zero }, [_]: (left: Exclude<Shape, Circle>) => left })

// @ts-ignore
shapes.cases({ Circle: { Circle: zero, Rect: zero }, Rect: zero, Empty: zero }).exhaustive()
// @ts-ignore
shapes.cases({ Circle: zero, Oval: zero })
// @ts-ignore
shapes.cases({ Circle: { Rect: zero, Oval: zero } })
// @ts-ignore
shapes.with('Circle', 'Rect', zero).cases({ Circle: { Rect: zero } })
// @ts-ignore
shapes.cases({ Circle: zero, Rect: zero, Empty: zero, [_]: zero })
// @ts-ignore
shapes.cases({ Circle: { Circle: zero, Rect: zero, Empty: zero, [_]: zero } })
// @ts-ignore
shapes.cases({ Circle: { Rect: (_left: Circle, circle: Circle) => circle.r } })
// @ts-ignore
shapes.cases({ Circle: 1 })
// @ts-ignore
shapes.cases({ Circle: { Rect: null } })
// @ts-ignore
shapes.returns<string>().cases({ Circle: { Rect: zero } })
shapes.returns<Shape>().cases({ Circle: { Rect: () => ({ _tag: 'Empty' }) } })

// A key that may be absent covers nothing.
declare const partial: Partial<Record<Shape['_tag'], () => number>>
declare const indexed: Record<string, () => number>
declare const oneOfTwo: { Circle: () => 0; Rect: () => 0 } | { Circle: () => 0; Empty: () => 0 }
declare const rowOrHandler: (() => 0) | { Circle: () => 0 }
declare const someTag: Shape['_tag']
// @ts-ignore
shapes.cases(partial).exhaustive()
// @ts-ignore
matcher2<string, 0>().cases(indexed).exhaustive()
// @ts-ignore
shapes.cases(oneOfTwo).exhaustive()
// @ts-ignore
shapes.cases({ Circle: rowOrHandler, Rect: zero, Empty: zero }).exhaustive()
// @ts-ignore
shapes.cases({ [someTag]: zero }).exhaustive()

// Methods are on a prototype, where a table is never read.
class Handlers {
  Circle() {
    return 0
  }
}
// @ts-ignore
shapes.cases(new Handlers())
// @ts-ignore
shapes.cases({ Rect: new Handlers() })

// Number tags, enums, and tags that no key can name
enum Color {
  Red,
  Green,
}
matcher2<Color, -1 | 2>()
  .cases({
    [Color.Red]: {
      [-1]: (left, right) => expectTypeOf([left, right] as const).toEqualTypeOf<readonly [Color.Red, -1]>(),
      '2': zero,
    },
    1: zero,
  })
  .exhaustive()
// @ts-ignore
matcher2<1 | '1', 0>().cases({ 1: zero })
// @ts-ignore
matcher2<boolean, 0>().cases({ true: zero })
// @ts-ignore
matcher2<'null' | null, 0>().cases({ null: zero }).exhaustive()

// Keys that objects and functions inherit
type Inherited = 'toString' | 'constructor' | '__proto__' | 'call' | 'name'
const inherited = matcher2<Inherited, Inherited>().returns<number>()
inherited.cases({
  toString: (left) => left.length,
  constructor: { constructor: (left) => left.length, call: (left) => left.length, name: (left) => left.length },
  __proto__: { toString: (left) => left.length, __proto__: (left) => left.length },
})
// @ts-ignore
inherited.cases({ constructor: zero, __proto__: zero, call: zero, name: zero }).exhaustive()

declare const overloaded: { (a: Circle, b: Shape): number; (a: Exclude<Shape, Circle>, b: Shape): string }
// @ts-ignore
shapes.cases({ Circle: { Circle: overloaded } })
shapes.cases({
  Circle() {
    // @ts-ignore
    return this.Rect
  },
})

// The type that marks a failed call is itself refused, or it would switch the checks off.
declare const perhapsTable: object | null
// @ts-ignore
shapes.cases(perhapsTable)

// A row or a cell that may be `undefined` is left out, so it does not count towards `.exhaustive()`.
declare const flag: boolean
const perhaps = shapes.cases({
  Circle: { Circle: flag ? ({ r }) => r : undefined, Rect: zero, Empty: zero },
  Rect: flag ? zero : undefined,
  Empty: zero,
})
// @ts-ignore
perhaps.with('Rect', _, zero).exhaustive()
// @ts-ignore
perhaps.with('Circle', _, zero).exhaustive()
