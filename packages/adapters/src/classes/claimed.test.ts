import { Socket } from 'node:net'
import { Duplex, PassThrough, Stream, Transform, Writable } from 'node:stream'
import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { is, tagOf } from 'match2'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { fromClasses, multimethod } from '../index.js'

/** A class that claims every value with its name among its `traits`. */
function claiming(name, Parent = class {}) {
  const made = { [name]: class extends Parent {} }[name]
  return Object.defineProperty(made, Symbol.hasInstance, { value: (value) => value?.traits?.has(name) })
}

class Foreign {}
const withTraits = (value, ...traits) => Object.assign(value, { traits: new Set(traits) })
const foreign = (...traits) => withTraits(new Foreign(), ...traits)
const [Num, Text, Invalid] = ['Num', 'Text', 'Invalid'].map((name) => claiming(name))
const Int = claiming('Int', Num)

/** The definitions that a call and its `next` reach, on the left and on the right. */
function reached(classes, value) {
  const [left, right] = [multimethod(), multimethod()]
  for (const [tag, Class] of Object.entries(classes)) {
    const handler = (_a, _b, next) => [tag, ...orNone(next)]
    left.define(Class, Number, handler)
    right.define(Number, Class, handler)
  }
  const order = orNone(() => left(value, 0))
  expect(orNone(() => right(0, value))).toEqual(order)
  return order
}

function orNone(call) {
  try {
    return call()
  } catch (error) {
    if (error._tag !== 'NoMatchError') throw error
    return []
  }
}

describe('a class that defines instanceof', () => {
  class Failure extends Error {}
  class Fraction extends Num {}

  test.each([
    ['claims a value with another prototype', { Text, Num }, foreign('Num'), ['Num']],
    ['claims one with none', { Num }, withTraits(Object.create(null), 'Num'), ['Num']],
    ['leaves others alone', { Text, Num }, foreign('Other'), []],
    ['keeps its real instances', { Num }, new Fraction(), ['Num']],
    ['beats a class up the chain', { Error, Invalid }, withTraits(new Failure(), 'Invalid'), ['Invalid', 'Error']],
    ["loses to the value's own class", { Num, Foreign }, foreign('Num'), ['Foreign', 'Num']],
    [
      'loses to its subclass',
      { Num, Fraction },
      withTraits(new (class extends Fraction {})(), 'Num'),
      ['Fraction', 'Num'],
    ],
    ['loses to a subclass that claims too', { Num, Int }, foreign('Num', 'Int'), ['Int', 'Num']],
    ['beats a later one', { Text, Num }, foreign('Num', 'Text'), ['Text', 'Num']],
    ['brings its parents along', { Num, Int }, foreign('Int'), ['Int', 'Num']],
  ])('%s', (_name, classes, value, order) => {
    expect(tagOf(fromClasses(classes), value)).toBe(order[0])
    expect(reached(classes, value)).toEqual(order)
  })

  test('is asked about each value, also in a list of classes', () => {
    const Kinds = fromClasses({ Scalar: [Num, Text], Invalid })
    const values = [foreign('Text'), foreign('Invalid'), foreign(), foreign('Num')]
    expect(values.map((value) => tagOf(Kinds, value))).toEqual(['Scalar', 'Invalid', undefined, 'Scalar'])
    expect(values.map(is(Kinds, 'Invalid'))).toEqual([false, true, false, false])
  })

  test('lends its test to a subclass only if the test looks at the class', () => {
    class Blind extends Num {}
    expect(foreign('Num') instanceof Blind).toBe(true)
    expect(reached({ Blind, Num }, foreign('Num'))).toEqual(['Num'])
    expect(tagOf(fromClasses({ Blind, Num }), withTraits(new Fraction(), 'Num'))).toBe('Num')

    function byName(value) {
      return value.traits?.has(this.name)
    }
    const Named = Object.defineProperty(class Named {}, Symbol.hasInstance, { value: byName })
    class Aware extends Named {}
    const Kinds = fromClasses({ Named, Aware })
    expect([foreign('Named'), foreign('Named', 'Aware')].map((value) => tagOf(Kinds, value))).toEqual([
      'Named',
      'Aware',
    ])
  })

  test('may claim a primitive, or throw on one', () => {
    const testing = (value) => Object.defineProperty(class {}, Symbol.hasInstance, { value })
    const [Even, Marked] = [testing((value) => value % 2 === 0), testing((value) => 'mark' in value)]
    expect([2, 3, { mark: 1 }].map((value) => tagOf(fromClasses({ Marked, Even }), value))).toEqual([
      'Even',
      undefined,
      'Marked',
    ])
    expect(reached({ Marked, Even, Number }, 2)).toEqual(['Number', 'Even'])
    expect(() => tagOf(fromClasses({ Broken: testing((value) => value.a.b) }), {})).toThrow(TypeError)
  })

  test("is not asked about a listed class's own instance", () => {
    const asked = vi.fn(() => true)
    const All = Object.defineProperty(class {}, Symbol.hasInstance, { value: asked })
    expect(tagOf(fromClasses({ All, Date }), new Date())).toBe('Date')
    expect(asked).not.toHaveBeenCalled()
  })

  test('does not hide a definition for a class up the chain, and can tie with one', () => {
    const meet = multimethod()
      .define(Invalid, String, () => 'invalid')
      .define(Error, Number, () => 'error')
    const error = withTraits(new Failure(), 'Invalid')
    expect([meet(error, ''), meet(error, 1)]).toEqual(['invalid', 'error'])
    meet.define(Invalid, Object, String)
    expect(() => meet(error, 1)).toThrow('tie for Failure × Number. Define (Invalid, Number) to settle it.')
    expect(meet.define(Invalid, Number, () => 'settled')(error, 1)).toBe('settled')
  })

  test('keeps its place in a multimethod when its definition is replaced', () => {
    const meet = multimethod()
      .define(String, Invalid, String)
      .define(Number, Text, String)
      .define(String, Num, () => 'num')
      .define(String, Text, () => 'text')
      .define(Number, Text, String, { replace: true })
    expect(meet('', foreign('Num', 'Text'))).toBe('text')
  })

  test('gets the same values from one multimethod, call after call, as from an adapter', () => {
    const classes = Object.entries({ Num, Int, Text, Invalid, Fraction, Error, Failure, Foreign })
    const made = fc.constantFrom(
      Foreign,
      Failure,
      Fraction,
      Num,
      RangeError,
      class extends Foreign {},
      class extends Fraction {},
    )
    const value = fc.tuple(made, fc.subarray(['Num', 'Int', 'Text', 'Invalid']))
    const property = fc.property(fc.shuffledSubarray(classes), fc.array(value, { minLength: 10 }), (listed, values) => {
      const Kinds = fromClasses(Object.fromEntries(listed))
      const meet = multimethod()
      for (const [tag, Class] of listed) meet.define(Class, Number, () => [tag])
      for (const [Made, traits] of values) {
        const each = withTraits(new Made(), ...traits)
        expect(orNone(() => meet(each, 0))[0]).toBe(tagOf(Kinds, each))
      }
    })
    fc.assert(property, { seed: seedFor(6), numRuns: 200 })
  })

  test("zod's schemas and errors, and Node's streams", () => {
    const { ZodError, ZodNumber, ZodStringFormat, ZodType, ZodUnion } = z
    const Kinds = fromClasses({ Error, ZodError, ZodNumber, ZodStringFormat, ZodUnion, ZodType, Writable })
    const expected = [
      [z.number(), 'ZodNumber'],
      [z.int(), 'ZodNumber'],
      [z.email(), 'ZodStringFormat'],
      [z.discriminatedUnion('kind', [z.object({ kind: z.literal(1) })]), 'ZodUnion'],
      [z.date(), 'ZodType'],
      [z.number().safeParse('').error, 'ZodError'],
      [new TypeError(), 'Error'],
      [new Duplex(), 'Writable'],
    ]
    expect(expected.map(([value]) => tagOf(Kinds, value))).toEqual(expected.map(([, tag]) => tag))
  })

  test('a class that has mixed in the methods of one that claims its instances lies below it', () => {
    expect(tagOf(fromClasses({ Writable, Duplex }), new Socket())).toBe('Duplex')
    expect(tagOf(fromClasses({ Duplex, Writable }), new Socket())).toBe('Duplex')
    expect(tagOf(fromClasses({ Writable, Transform }), new PassThrough())).toBe('Transform')
    expect(tagOf(fromClasses({ Stream, Writable }), new Socket())).toBe('Writable')

    const order = multimethod()
      .define(Writable, Object, () => ['Writable'])
      .define(Duplex, Object, (_stream, _other, next) => ['Duplex', ...next()])
    expect(order(new Socket(), {})).toEqual(['Duplex', 'Writable'])
  })

  test('methods that only share a name, or some that are borrowed, make no mixin', () => {
    class Plain {
      send() {}
    }
    const value = withTraits(new (class extends Plain {})(), 'Sender')
    const tagWith = (methods, Parent) => {
      const Sender = claiming('Sender', Parent)
      Object.assign(Sender.prototype, methods)
      return tagOf(fromClasses({ Plain, Sender }), value)
    }
    const { send } = Plain.prototype
    expect(tagWith({ send })).toBe('Plain')
    expect(tagWith({ send() {} })).toBe('Sender')
    expect(tagWith({ send, close() {} })).toBe('Sender')
    expect(tagWith({ send }, Plain)).toBe('Sender')
  })
})
