// Uses the library through its declaration file alone, and finishes what it left open.
import assert from 'node:assert/strict'
import { _, matcher } from 'match2'
import * as library from './library.js'

const { Bear, Eel, Fish, Shape } = library
const [circle, rect] = [Shape.Circle({ r: 2 }), Shape.Rect({ w: 3 })]

const width: (a: library.Shape, b: library.Shape) => number = library.circles
  .with('Rect', _, ({ w }) => w)
  .with('Empty', _, () => 0)
  .exhaustive()
assert.deepEqual([width(circle, rect), width(rect, circle)], [2, 3])
assert.equal(library.pairs.cases(library.table).exhaustive()(rect, circle), 1)

const delivered = library.messages
  .by('type', library.Animals)
  .with('open', 'Bear', ({ url }, { claws }) => url + claws)
  .with(_, ['Bear', 'Fish', null], () => '')
  .exhaustive()
assert.equal(delivered({ type: 'open', url: '/' }, new Bear()), '/20')

const meal = library.meals
  .with('Bear', 'Bear', ({ claws }, _other, hungry) => (hungry ? claws : 0))
  .with('Fish', 'Fish', ({ fins }) => fins)
  .exhaustive()
assert.deepEqual([meal(new Eel(), new Bear(), false), meal(new Bear(), new Bear(), true)], [27, 20])

assert.equal(library.opened.otherwise(({ type }) => type satisfies 'close')({ type: 'close' }), 'close')
assert.equal(
  library.one
    .by('type')
    .with(['open', 'close'], ({ type }) => type)
    .exhaustive()({ type: 'close' }),
  'close',
)
const size = library.sized.with('Text', (text) => text.length).with(_, (flag) => Number(flag satisfies boolean))
assert.deepEqual([size.exhaustive()('abc'), size.exhaustive()(true)], [3, 1])
assert.equal(
  library
    .inline(rect, rect)
    .cases({ Circle: () => 0, Rect: (a, b) => a.w * b.w, Empty: () => 0 })
    .exhaustive(),
  9,
)
assert.equal(
  library
    .inlineOne(rect)
    .with(['Rect', 'Empty'], ({ _tag }) => _tag)
    .exhaustive(),
  'Rect',
)

const animals: library.Animal[] = [new Bear(), new Eel()]
assert.deepEqual(
  animals.filter(library.isBear).map(({ claws }) => claws),
  [20],
)
assert.deepEqual(
  [circle, rect].filter(library.isCircle).map(({ r }) => r),
  [2],
)
assert.deepEqual(
  library.sort(animals).Fish.map(({ fins }) => fins),
  [7],
)
const boxed = library.box(new Fish())
assert.equal(boxed._tag === 'Fish' && boxed.value.fins, 7)
assert.equal(
  matcher<library.Animal>()
    .by(library.Animals)
    .cases({ Bear: () => 0, Fish: ({ fins }) => fins })
    .exhaustive()(new Eel()),
  7,
)

const loud = library.show.extend({ Bear: (_bear, { next }) => next().toUpperCase() })
assert.deepEqual(
  animals.map((animal) => loud(animal, { unit: 'claws' })),
  ['20 CLAWS', '7 fins'],
)
assert.equal(library.eats.define(Bear, Fish, ({ claws }) => claws > 0)(new Bear(), new Eel()), true)

const weight = library.cargo.with('Crate', ({ content }) => content + 1).otherwise(({ note }) => note.length)
assert.deepEqual([weight(new library.Crate(1)), weight({ note: 'abc' })], [2, 3])
const third = library.triples.with(_, 'b', _, (_shape, { last }) => last.kind satisfies 'b').otherwise(() => 0)
assert.deepEqual([third(circle, { last: { kind: 'a' } }, true), third(rect, { last: { kind: 'b' } }, true)], [2, 'b'])
assert.equal(
  library
    .radius(circle)
    .with(['Rect', 'Empty'], () => 0)
    .exhaustive(),
  2,
)
assert.equal(library.messageText.extend({ close: (_close, { next }) => `${next()}d` })({ type: 'close' }), 'closed')
assert.equal(library.prose.extend(['open', 'close'], ({ type }) => type).extend(library.leaves)({ text: 'a' }), 'a')

const fins = matcher<library.Animal>()
  .by(library.Animals)
  .with(library.fishes, (fish) => fish.fins)
  .with('Bear', () => 0)
  .exhaustive()
assert.deepEqual([fins(new Eel()), library.isFish(new Bear())], [7, false])

const keyedWidth = library.keyed.with(_, 'Rect', ({ shape }) => shape.w).otherwise(() => 0)
assert.equal(keyedWidth({ on: false, shape: { _tag: 'Rect', w: 3 } }), 3)

assert.equal(library.stored.with('Cell', ({ content }) => content).exhaustive()(new library.Cell(4)), 4)
const sizes = matcher<{ readonly size: number }>()
  .by(library.Sized)
  .cases({ Map: () => 'map', Set: () => 'set' })
assert.equal(sizes.exhaustive()(new Set()), 'set')
assert.equal(library.outcomes.with('error', ({ error }) => error.length).exhaustive()({ error: 'no' }), 2)
assert.equal(library.changes.either(undefined, _, () => 0).exhaustive()(['a'], ['a', 'b']), 1)
assert.equal(library.strangers.with(['Cell', 'Bear'], () => 'known').exhaustive()(7), 'other')

export function gapsAreStillFound(): void {
  // @ts-expect-error
  library.stored.exhaustive()
  // @ts-expect-error
  library.circles.exhaustive()
  // @ts-expect-error
  library.opened.exhaustive()
  // @ts-expect-error
  library.meals.with('Fish', 'Bear', () => 0)
}
