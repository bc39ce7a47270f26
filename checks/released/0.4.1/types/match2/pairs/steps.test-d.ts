import { expectTypeOf } from 'expect-type'
import { _, match2, matcher2 } from 'match2'
import type { Circle, Empty, Rect, Shape } from '../shapes.fixture.js'

declare const a: Shape
declare const b: Shape
const zero = () => 0

// Handlers are narrowed, and the result is the union of theirs.
expectTypeOf(
  match2(a, b)
    .with('Circle', 'Rect', (circle, rect) => circle.r + rect.w)
    .with(['Rect', 'Empty'], _, (left, right) => {
      expectTypeOf(left).toEqualTypeOf<Rect | Empty>()
      expectTypeOf(right).toEqualTypeOf<Shape>()
      return left._tag
    })
    .with(_, _, (left, right) => {
      expectTypeOf(left).toEqualTypeOf<Circle>()
      expectTypeOf(right).toEqualTypeOf<Circle | Empty>()
      return null
    })
    .exhaustive(),
).toEqualTypeOf<number | 'Rect' | 'Empty' | null>()

expectTypeOf(
  matcher2<Shape, Shape, [scale: number]>()
    .when(
      'Circle',
      _,
      (circle, _other, scale) => circle.r > scale,
      (circle, _other, scale) => circle.r * scale,
    )
    .otherwise(() => null),
).toEqualTypeOf<(a: Shape, b: Shape, scale: number) => number | null>()

expectTypeOf(
  match2(a, b)
    .with(_, _, zero)
    .exhaustive(() => null),
).toEqualTypeOf<number | null>()

// .returns
const pinned = match2(a, b).returns<Shape>()
expectTypeOf(pinned.otherwise(() => ({ _tag: 'Empty' }))).toEqualTypeOf<Shape>()
// @ts-ignore
pinned.with(_, _, () => 1)
// @ts-ignore
match2(a, b).with('Circle', _, zero).returns<string>()
match2(a, b).returns<void>().otherwise(zero)

// The compile errors
const circleFirst = match2(a, b).with('Circle', _, zero)
// @ts-ignore
circleFirst.with(_, ['Circle', 'Rect'], zero).exhaustive()
// @ts-ignore
match2(a, b).with('Rect', 'Rect', zero).with('Rect', 'Rect', zero)
// @ts-ignore
circleFirst.with('Circle', 'Rect', (circle, rect) => circle.r + rect.w)
// @ts-ignore
circleFirst.when('Circle', _, () => true, zero)
// @ts-ignore
circleFirst.with(_, _, zero).with(_, _, zero)
circleFirst.with(['Circle', 'Rect'], 'Rect', zero).with(_, _, zero).otherwise(zero)
// @ts-ignore
match2(a, b).with('Oval', 'Rect', zero)
// @ts-ignore
match2(a, b).with('Circle', 'Rect', (rect: Rect) => rect.w)
// @ts-ignore
match2(a, b).when(_, _, async () => true, zero)

// .by
declare const state: { status: 'idle' } | { status: 'failed'; tries: number }
declare const event: { type: 'retry'; delay: number } | 'tick'
match2(state, event)
  .by('status', 'type')
  .with('failed', 'retry', ({ tries }, { delay }) => tries * delay)
  .with('idle', 'retry', zero)
  .with(_, 'tick', zero)
  .exhaustive()
match2(state, event === 'tick')
  .by('status')
  .with(_, [true, false], zero)
  .exhaustive()
// @ts-ignore
match2(state, event).with('idle', 'retry', zero)
// @ts-ignore
match2(a, state).different(zero)
// @ts-ignore
match2(a, state).otherwise(zero)
// @ts-ignore
match2(state, event).by('status')
// @ts-ignore
circleFirst.by('_tag')

// .either
expectTypeOf(
  match2(a, b)
    .with('Circle', 'Circle', zero)
    .either('Circle', 'Rect', (circle, rect) => circle.r - rect.w, { flip: (gap) => -gap })
    .either('Empty', _, (empty, other) => {
      expectTypeOf(empty).toEqualTypeOf<Empty>()
      expectTypeOf(other).toEqualTypeOf<Shape>()
      return 0
    })
    .with('Rect', 'Rect', zero)
    .exhaustive(),
).toEqualTypeOf<number>()
expectTypeOf(match2(a, b).either(_, 'Rect', zero, { flip: String }).otherwise(zero)).toEqualTypeOf<number | string>()
// @ts-ignore
match2(a, b).either('Circle', 'Rect', zero).with('Rect', 'Circle', zero)
// @ts-ignore
match2(a, b).either('Circle', 'Rect', zero).either('Rect', 'Circle', zero)
// @ts-ignore
match2(a, b).either('Circle', 'Rect', zero, { flip: (text: string) => text })

// The sides may give one tag different payloads: swapped, the handler gets the other side's.
matcher2<{ _tag: 'A'; left: 1 } | { _tag: 'B' }, { _tag: 'A'; right: 1 } | { _tag: 'B' }>().either('A', 'B', (first) =>
  expectTypeOf(first).toEqualTypeOf<{ _tag: 'A'; left: 1 } | { _tag: 'A'; right: 1 }>(),
)

// .different
const twoEqual = match2(a, b).with('Circle', 'Circle', zero).with('Rect', 'Rect', zero).different(zero)
twoEqual.with('Empty', 'Empty', zero).exhaustive()
twoEqual.otherwise((left, right) => expectTypeOf([left, right]).toEqualTypeOf<Empty[]>())
// @ts-ignore
twoEqual.exhaustive()
// @ts-ignore
twoEqual.different(zero)

// Objects with no `_tag` may be a side, as long as no case names a tag of theirs.
declare const user: { id: string } | null
const greeted = match2(user, true as boolean).with(null, _, () => '')
greeted.with(_, _, ({ id }) => id).exhaustive()
greeted.either(_, _, () => '').exhaustive()
const flagged = match2(user, true as boolean).with(_, true, () => '')
// @ts-ignore
flagged.exhaustive()
