import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { NoMatchError } from 'match2'
import { expect, test } from 'vitest'
import { AmbiguousMatchError, multimethod } from '../index.js'

class Parent {}
class Child extends Parent {}
class Other {}
const [parent, child, other] = [new Parent(), new Child(), new Other()]
const say = (text) => () => text

test('a tie names both definitions and the one that settles it', () => {
  const meet = multimethod().define(Child, Parent, say(1)).define(Parent, Child, say(2))
  expect(() => meet(child, child)).toThrow(AmbiguousMatchError)
  expect(() => meet(child, child)).toThrow(
    '(Child, Parent) and (Parent, Child) tie for Child × Child. Define (Child, Child) to settle it.',
  )
  expect(meet.audit([Parent, Child])).toEqual({ missing: [[Parent, Parent]], ambiguous: [[Child, Child]] })
  expect(meet.define(Child, Child, say(3))(child, child)).toBe(3)

  meet.define(Child, Child, (_a, _b, next) => next(), { replace: true })
  expect(() => meet(child, child)).toThrow('Do not call next() from (Child, Child).')
})

test('a pair with no definition names its classes and the fix', () => {
  const meet = multimethod().define(Parent, Parent, (_a, _b, next) => next())
  expect(() => meet(child, other)).toThrow(NoMatchError)
  expect(() => meet(child, other)).toThrow('No definition for Child × Other. Add one with .define()')
  expect(() => meet(null, Object.create(null))).toThrow('No definition for null × object.')
  expect(() => meet(child, parent)).toThrow('next() has nothing left to call: (Parent, Parent) is the last definition')
})

test('next belongs to its own call: after an await, a nested call and a change', async () => {
  const meet = multimethod().define(Parent, Number, async (_a, n) => `parent ${n}`)
  meet.define(Child, Number, async (a, n, next) => [n > 1 ? await meet(a, n - 1) : await null, await next()])
  const calls = [meet(child, 2), meet(child, 1)]
  meet.define(Parent, Number, say('replaced'), { replace: true })
  expect(await Promise.all(calls)).toEqual([
    [[null, 'parent 1'], 'parent 2'],
    [null, 'parent 1'],
  ])
  expect(await meet(child, 1)).toEqual([null, 'replaced'])
})

test('.either serves both orders, and flips only what came swapped', () => {
  const meet = multimethod().either(Child, Parent, (a, b) => [a, b], { flip: (pair) => ['flipped', ...pair] })
  expect(meet(child, parent)).toStrictEqual([child, parent])
  expect(meet(parent, child)).toStrictEqual(['flipped', child, parent])
  expect(meet(child, child)).toStrictEqual([child, child])
  expect(meet.either(Other, Other, say(1), { flip: say(2) })(other, other)).toBe(1)
})

test("in .either, next's result is in the handler's order", () => {
  const seen = []
  const gap = multimethod()
    .define(Object, Object, (a) => (a === child ? 1 : -1))
    .either(Child, Other, (_a, _b, next) => seen.push(next()) && next(), { flip: (n) => -n })
  expect([gap(child, other), gap(other, child), seen]).toEqual([1, -1, [1, 1]])
})

test('.either is added and removed whole', () => {
  const meet = multimethod().define(Other, Parent, say(1))
  expect(() => meet.either(Parent, Other, say(2))).toThrow('(Other, Parent) is already defined')
  expect(meet.audit([Parent], [Other]).missing).toEqual([[Parent, Other]])
  meet.either(Parent, Other, say(2), { replace: true }).remove(Other, Parent)
  expect(meet.audit([Parent, Other]).missing).toHaveLength(4)

  meet.either(Parent, Other, say(2)).define(Parent, Other, say(3), { replace: true }).remove(Parent, Other)
  expect(meet(other, parent)).toBe(2)
})

test.each([
  [(meet) => meet.define(Parent, Parent, say(1)).define(Parent, Parent, say(1)), '{ replace: true }'],
  [(meet) => meet.define(Parent, undefined, say(1)), 'the right class is undefined. Is there an import cycle?'],
  [(meet) => meet.define(parent, Parent, say(1)), 'the left class is not a class'],
  [(meet) => meet.define(Parent, Parent), 'must be a function'],
  [(meet) => meet.remove(Parent, Child), '(Parent, Child) is not defined'],
  [(meet) => meet.audit(Parent), 'takes a list of classes'],
])('a mistake throws at once: %$', (define, message) => {
  expect(() => define(multimethod())).toThrow(TypeError)
  expect(() => define(multimethod())).toThrow(message)
})

test('calls and audits agree with a most-specific model while definitions come and go', () => {
  const place = fc.nat(5)
  const forest = fc.array(fc.option(fc.nat(), { freq: 8 }), { minLength: 6, maxLength: 6 })
  const property = fc.property(
    forest,
    fc.array(fc.tuple(place, place), { maxLength: 14, size: 'max' }),
    (parents, toggles) => {
      const classes = []
      const lines = []
      for (const [own, pick] of parents.entries()) {
        const above = pick === null || own === 0 ? null : pick % own
        classes.push(above === null ? class {} : class extends classes[above] {})
        lines.push([own, ...(lines[above] ?? [])])
      }
      const covers = ([left, right], [a, b]) => lines[a].includes(left) && lines[b].includes(right)
      function model(definitions) {
        if (definitions.length === 0) return ['NoMatchError']
        const best = definitions.find((one) => definitions.every((each) => covers(each, one)))
        return best ? [best, ...model(definitions.filter((each) => each !== best))] : ['AmbiguousMatchError']
      }
      function orTag(run) {
        try {
          return run()
        } catch (error) {
          return [error._tag]
        }
      }

      const meet = multimethod()
      const defined = new Map()
      const pairs = [...classes.keys()].flatMap((a) => [...classes.keys()].map((b) => [a, b]))
      for (const pair of toggles) {
        const [Left, Right] = pair.map((each) => classes[each])
        if (defined.delete(pair.join())) meet.remove(Left, Right)
        else {
          defined.set(pair.join(), pair)
          meet.define(Left, Right, (_a, _b, next) => [pair, ...orTag(next)])
        }
        const expected = pairs.map((called) => model([...defined.values()].filter((each) => covers(each, called))))
        expect(pairs.map(([a, b]) => orTag(() => meet(new classes[a](), new classes[b]())))).toEqual(expected)
        const failing = (tag) =>
          pairs.filter((_pair, at) => expected[at][0] === tag).map(([a, b]) => [classes[a], classes[b]])
        expect(meet.audit(classes)).toEqual({
          missing: failing('NoMatchError'),
          ambiguous: failing('AmbiguousMatchError'),
        })
      }
    },
  )
  fc.assert(property, { seed: seedFor(4), numRuns: 120 })
}, 60_000)
