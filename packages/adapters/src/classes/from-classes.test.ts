import { runInNewContext } from 'node:vm'
import { collectGarbage } from '@match2/tooling/heap'
import { _, is, match, match2, matcher, matcher2, NoMatchError, partition, tagged, tagOf, tagsOf } from 'match2'
import postcss, { AtRule, Comment, Container, Declaration, Root, Rule } from 'postcss'
import { expect, test } from 'vitest'
import { Animal, Bear, Cub, Dinosaur, Fish } from '../animals.fixture.js'
import { fromClasses, multimethod } from '../index.js'

const Animals = fromClasses({ Bear, Fish, Dinosaur }, { base: Animal })
class Donkey extends Animal {}

test('a value has the tag of its nearest listed class, whatever the order', () => {
  class Newborn extends Cub {}
  for (const Family of [fromClasses({ Animal, Bear, Cub }), fromClasses({ Cub, Bear, Animal })]) {
    const values = [new Fish(), new Bear(), new Cub(), new Newborn(), new Bear()]
    expect(values.map((value) => tagOf(Family, value))).toEqual(['Animal', 'Bear', 'Cub', 'Cub', 'Bear'])
  }
})

test('names and .constructor are not identity', () => {
  const [First, Second] = [class e {}, class e {}]
  const Minified = fromClasses({ First, Second })
  const disguised = Object.assign(new First(), { constructor: Second })
  const values = [new First(), new Second(), disguised, { constructor: First }, First, First.prototype]
  expect(values.map((value) => tagOf(Minified, value))).toEqual([
    'First',
    'Second',
    'First',
    undefined,
    undefined,
    undefined,
  ])
})

test('a proxy keeps its tag, and a copy has none', () => {
  const bear = Object.freeze(new Bear())
  expect(tagOf(Animals, new Proxy(bear, {}))).toBe('Bear')
  const copies = [structuredClone(bear), JSON.parse(JSON.stringify(bear)), Object.create(null), undefined]
  expect(copies.map((copy) => tagOf(Animals, copy))).toEqual(copies.map(() => undefined))
})

test('every matcher and adapter function takes the adapter', () => {
  const [bear, fish] = [new Bear(), new Fish()]
  const steps = (start) =>
    start
      .by(Animals, 'type')
      .with('Bear', 'feed', () => 1)
      .with(null, _, () => 2)
      .otherwise(() => 3)
  const feed = { type: 'feed' }
  expect([bear, null, fish, new Donkey()].map((animal) => steps(match2(animal, feed)))).toEqual([1, 2, 3, 3])
  expect([bear, null, fish, new Donkey()].map((animal) => steps(matcher2())(animal, feed))).toEqual([1, 2, 3, 3])
  expect(
    match(fish)
      .by(Animals)
      .cases({ Fish: () => 1 })
      .exhaustive(),
  ).toBe(1)
  expect(
    matcher()
      .by(Animals)
      .cases({ Fish: () => 1 })
      .exhaustive()(fish),
  ).toBe(1)
  expect(tagsOf(Animals)).toEqual(['Bear', 'Fish', 'Dinosaur'])
  expect([bear, fish, 1].filter(is(Animals, 'Fish'))).toStrictEqual([fish])
  expect(partition(Animals, [fish, bear])).toStrictEqual({ Bear: [bear], Fish: [fish], Dinosaur: [] })
  expect(tagged(Animals, bear)).toStrictEqual({ _tag: 'Bear', value: bear })
})

test('an unlisted class is not undefined, and its error names it and the fix', () => {
  const steps = (start) =>
    start
      .by(Animals)
      .with(undefined, _, () => 1)
      .different(() => 2)
      .exhaustive()
  const donkey = Object.assign(new Donkey(), { password: 'hunter2' })
  for (const run of [(a, b) => steps(match2(a, b)), steps(matcher2())]) {
    expect([run(undefined, donkey), run(donkey, new Bear()), run(donkey, null)]).toEqual([1, 2, 2])
    expect(() => run(donkey, donkey)).toThrow(NoMatchError)
    expect(() => run(donkey, donkey)).toThrow(/^No case for untagged Donkey × untagged Donkey\. List its class/)
  }
  expect(() => partition(Animals, [donkey])).toThrow(/instance of Donkey.*List it in the adapter/)
})

test.each([
  [() => fromClasses({ Bear, Grizzly: Bear }), '"Grizzly" lists the same class as "Bear"'],
  [() => fromClasses({ Land: [Bear, Cub], Young: [Cub] }), '"Young" lists the same class as "Land"'],
  [() => fromClasses({ Bear, Fish: undefined }), '"Fish" is undefined. Is there an import cycle?'],
  [() => fromClasses({ Land: [Bear, undefined] }), '"Land" is undefined'],
  [() => fromClasses({ Bear }, { base: undefined }), 'the base is undefined'],
  [() => fromClasses({ Bear: () => new Bear() }), '"Bear" is not a class'],
  [() => fromClasses({ None: [] }), '"None" lists no class'],
  [() => fromClasses([Bear]), 'takes an object with a key for each tag'],
])('a mistake throws at once: %$', (define, message) => {
  expect(define).toThrow(TypeError)
  expect(define).toThrow(message)
})

test("JavaScript's own errors, collections and primitives", () => {
  const Values = fromClasses({
    Error,
    Range: RangeError,
    Keyed: [Map, WeakMap],
    Array,
    Uint8Array,
    Number,
    String,
    BigInt,
    Boolean,
  })
  const expected = [
    [new TypeError(), 'Error'],
    [new AggregateError([]), 'Error'],
    [new RangeError(), 'Range'],
    [new (class extends Map {})(), 'Keyed'],
    [new WeakMap(), 'Keyed'],
    [[], 'Array'],
    [Buffer.alloc(1), 'Uint8Array'],
    [0, 'Number'],
    ['', 'String'],
    [0n, 'BigInt'],
    [false, 'Boolean'],
    [new Set(), undefined],
    [runInNewContext('[]'), undefined],
  ]
  expect(expected.map(([value]) => [value, tagOf(Values, value)])).toEqual(expected)
})

test("postcss's nodes", () => {
  const root = postcss.parse('/* hi */ @media print { a { color: red } }')
  const nodes = [root]
  root.walk((node) => nodes.push(node))
  const tagsBy = (adapter) => nodes.map((node) => tagOf(adapter, node))
  expect(tagsBy(fromClasses({ Container, Root, Rule, AtRule, Declaration, Comment }))).toEqual([
    'Root',
    'Comment',
    'AtRule',
    'Rule',
    'Declaration',
  ])
  expect(tagsBy(fromClasses({ Container, Rule }))).toEqual(['Container', undefined, 'Container', 'Rule', undefined])
})

test.each([[{ Bear }], [{ Bear, Fish, Dinosaur, Date, Map }]])(
  'a chain is walked only at the first sight of a class: %$',
  (classes) => {
    const Listed = fromClasses(classes)
    let walks = 0
    class Far extends Bear {}
    const counted = new Proxy(Object.create(Bear.prototype), {
      getPrototypeOf: (target) => ++walks && Object.getPrototypeOf(target),
    })
    Object.setPrototypeOf(Far.prototype, counted)
    const tags = Array.from({ length: 5 }, () => tagOf(Listed, new Far()))
    expect({ tags, walks }).toEqual({ tags: Array(5).fill('Bear'), walks: 1 })
  },
)

test("a subclass that kept its parent's .constructor has its own tag", () => {
  function OldStyle() {}
  OldStyle.prototype = Object.create(Bear.prototype)
  expect([new OldStyle(), new Bear()].map((value) => tagOf(fromClasses({ Bear, OldStyle }), value))).toEqual([
    'OldStyle',
    'Bear',
  ])
})

test('caches let short-lived classes be collected', async () => {
  const built = matcher2()
    .by(Animals)
    .with('Bear', 'Bear', () => 1)
    .exhaustive()
  const open = multimethod().define(Bear, Bear, () => 1)
  const classes = Array.from({ length: 200 }, () => {
    class Brief extends Bear {}
    expect(built(new Brief(), new Brief()) + open(new Brief(), new Brief())).toBe(2)
    return new WeakRef(Brief)
  })
  await new Promise((resolve) => setTimeout(resolve))
  collectGarbage()
  // The engine's own inline caches may hold on to the last few.
  expect(classes.filter((brief) => brief.deref()).length).toBeLessThan(10)
  expect(built(new Bear(), new Bear()) + open(new Bear(), new Bear())).toBe(2)
})
