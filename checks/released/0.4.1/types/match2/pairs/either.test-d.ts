import { expectTypeOf } from 'expect-type'
import { _, match2, matcher2 } from 'match2'
import type { Circle, Rect, Shape } from '../shapes.fixture.js'

const zero = () => 0
const shapes = matcher2<Shape, Shape>()

// A declared `flip` beside a handler whose parameters are inferred
type Hit = { normal: number }
declare const flip: (hit: Hit) => Hit
declare const miss: () => Hit
expectTypeOf(
  shapes.either('Circle', 'Rect', (circle) => ({ normal: circle.r }), { flip }).otherwise(miss),
).returns.toEqualTypeOf<Hit>()
// @ts-ignore
shapes.either('Circle', 'Rect', (circle) => ({ depth: circle.r }), { flip })

// A guard gets the values in the order named, and covers nothing.
const rest = matcher2<Shape, Shape, [gap: number]>().with('Empty', _, zero).with(_, 'Empty', zero)
const guarded = rest
  .with('Circle', 'Circle', zero)
  .with('Rect', 'Rect', zero)
  .either('Circle', 'Rect', (circle, rect) => circle.r - rect.w, {
    when: (circle, rect, gap) => circle.r + gap > rect.w,
    flip: (depth) => -depth,
  })
expectTypeOf(guarded.either('Circle', 'Rect', zero).exhaustive()).returns.toEqualTypeOf<number>()
// @ts-ignore
guarded.exhaustive()
declare const perhaps: { when?: () => boolean }
// @ts-ignore
rest.either(_, _, zero, perhaps).exhaustive()
// @ts-ignore
rest.either(_, _, zero, { when: () => 1 })
// @ts-ignore
rest.either(_, _, zero, { wen: () => true })

declare const isBig: (circle: Circle) => circle is Circle & { big: true }
shapes.either(
  'Circle',
  'Rect',
  ({ big }, rect) => expectTypeOf([big, rect] as const).toEqualTypeOf<readonly [true, Rect]>(),
  { when: isBig },
)

// After a failed guard, a pair that fits both ways comes swapped too.
matcher2<{ _tag: 'A'; left: 1 }, { _tag: 'A'; right: 1 }>().either(
  'A',
  'A',
  (first) => expectTypeOf(first).toEqualTypeOf<{ _tag: 'A'; left: 1 } | { _tag: 'A'; right: 1 }>(),
  { when: () => true },
)

// Type parameters
export function larger<A extends Shape, B extends Shape>(a: A, b: B): A | B {
  const round = match2(a, b).either('Circle', _, (circle, other) => (circle.r > 1 ? circle : other))
  // @ts-ignore
  round.exhaustive()
  return round
    .different((left) => left)
    .cases({ Rect: (left) => (left.w ? left : b), Empty: (_left, right) => right })
    .exhaustive()
}
