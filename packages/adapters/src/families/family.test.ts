import { Socket } from 'node:net'
import { Duplex, PassThrough, Readable, Writable } from 'node:stream'
import { _, is, match, match2, matcher, matcher2, matcherN, matchN, union } from 'match2'
import { describe, expect, test } from 'vitest'
import { family, fromClasses, fromGuards, renderer } from '../index.js'
import { Camera, DeepCamera, FlatCamera, Light, Mesh, PointLight, SpotLight, Thing } from './lights.fixture.js'

const Things = fromClasses({ Mesh, SpotLight, Light, FlatCamera, PointLight, DeepCamera })
const things = [new Mesh(), new Light(), new SpotLight(), new (class extends PointLight {})(), new FlatCamera()]
const say = (text) => () => text

test('a family is the tags of a class and its subclasses, in the order of the adapter', () => {
  expect(family(Things, Light)).toEqual(['SpotLight', 'Light', 'PointLight'])
  expect(family(Things, PointLight)).toEqual(['PointLight'])
  expect(family(Things, Camera)).toEqual(['FlatCamera', 'DeepCamera'])
})

test('a key that lists several classes belongs if all of them do', () => {
  const Grouped = fromClasses({ Lamp: [SpotLight, PointLight], Mixed: [Light, Mesh] })
  expect([family(Grouped, Light), family(Grouped, Thing)]).toEqual([['Lamp'], ['Lamp', 'Mixed']])
})

test('it goes by prototypes, whatever a class claims', () => {
  class Greedy extends Thing {
    static [Symbol.hasInstance] = () => true
  }
  expect(family(fromClasses({ Mesh, Greedy }), Greedy)).toEqual(['Greedy'])
})

describe('a class that has mixed in another belongs to its family', () => {
  test("Node's streams", () => {
    const Streams = fromClasses({ Writable, Readable, Duplex, Socket })
    expect([Writable, Readable, Duplex].map((Class) => family(Streams, Class).join())).toEqual([
      'Writable,Duplex,Socket',
      'Readable,Duplex,Socket',
      'Duplex,Socket',
    ])
    expect(match(new PassThrough()).by(Streams).with(family(Streams, Writable), say('writes')).exhaustive()).toBe(
      'writes',
    )
  })

  const mixed = (Class, Mixin) => {
    const { constructor: _own, ...methods } = Object.getOwnPropertyDescriptors(Mixin.prototype)
    Object.defineProperties(Class.prototype, methods)
    return Class
  }

  test.each([
    [
      'method',
      class {
        jump() {}
      },
    ],
    [
      'getter',
      class {
        get height() {
          throw new Error('needs an instance')
        }
      },
    ],
    [
      'method under a symbol',
      class {
        *[Symbol.iterator]() {}
      },
    ],
  ])('by a %s, and not the other way round', (_name, Jumpable) => {
    const [Sprite, Frog] = [mixed(class {}, Jumpable), mixed(class {}, Jumpable)]
    const Kinds = fromClasses({
      Jumpable,
      Sprite,
      Frog,
      Hero: class extends Sprite {},
      Rock: class {
        jump() {}
      },
    })
    expect(family(Kinds, Jumpable)).toEqual(['Jumpable', 'Sprite', 'Frog', 'Hero'])
    expect(family(Kinds, Sprite)).toEqual(['Sprite', 'Hero'])
  })

  test('constructor functions that share all their methods are no mixins of each other', () => {
    function One() {}
    function Other() {}
    One.prototype.close = Other.prototype.close = () => {}
    expect(family(fromClasses({ One, Other }), One)).toEqual(['One'])
  })
})

test('it is made once for each adapter and class, and cannot be changed', () => {
  const lights = family(Things, Light)
  expect(family(fromClasses({ Lamp: Light }), Light)).toEqual(['Lamp'])
  expect(family(Things, Mesh)).toEqual(['Mesh'])
  expect(family(Things, Light)).toBe(lights)
  expect(() => lights.pop()).toThrow(TypeError)
})

describe.each([
  [
    'inline',
    [match, match2, matchN].map(
      (start) =>
        (steps, ...values) =>
          steps(start(...values).by(Things)),
    ),
  ],
  [
    'built',
    [matcher, matcher2, matcherN].map(
      (start) =>
        (steps, ...values) =>
          steps(start().by(Things))(...values),
    ),
  ],
])('%s', (_name, [one, two, many]) => {
  const [mesh, light, spot, point, camera] = things

  test('a subclass overrides its family, and a guard may pass it on', () => {
    const steps = (start) =>
      start
        .with('SpotLight', say('spot'))
        .when(family(Things, Light), (value) => value === point, say('that one'))
        .with(family(Things, Light), say('light'))
        .otherwise(say('other'))
    expect(things.map((thing) => one(steps, thing))).toEqual(['other', 'light', 'spot', 'that one', 'other'])
  })

  test('.either takes two families in both orders', () => {
    const steps = (start) =>
      start.either(family(Things, Light), family(Things, Camera), (...pair) => pair).otherwise(say('other'))
    expect(two(steps, camera, spot)).toEqual([spot, camera])
    expect(two(steps, point, camera)).toEqual([point, camera])
    expect(two(steps, light, spot)).toBe('other')
  })

  test('three values take a family at any place', () => {
    const steps = (start) =>
      start.with(family(Things, Light), _, family(Things, Camera), say('lit')).otherwise(say('dark'))
    expect([many(steps, spot, mesh, camera), many(steps, camera, mesh, spot)]).toEqual(['lit', 'dark'])
  })
})

test('is takes a family', () => {
  expect(things.map(is(Things, family(Things, Light)))).toEqual([false, true, true, true, false])
})

test("a renderer's handlers build on their parent class's by next()", () => {
  const fields = renderer(Things)
    .to({ [_]: () => ['name'] })
    .extend(family(Things, Light), (_light, { next }) => [...next(), 'power'])
    .extend({ SpotLight: (_spot, { next }) => [...next(), 'angle'] })
  expect(things.map(fields).map(String)).toEqual(['name', 'name,power', 'name,power,angle', 'name,power', 'name'])
})

test.each([
  [() => family(Things, Date), 'The family of Date is empty'],
  [() => family(fromClasses({ Light }), SpotLight), 'The family of SpotLight is empty'],
  [() => family(fromClasses({ Mixed: [Light, Mesh] }), Light), 'The family of Light is empty'],
  [() => family(fromGuards({ Light: () => true }), Light), 'takes an adapter from fromClasses() as its first argument'],
  [() => family(union().of('Light'), Light), 'takes an adapter from fromClasses() as its first argument'],
  [() => family(Light, Things), 'takes an adapter from fromClasses() as its first argument'],
  [() => family(undefined, Light), 'takes an adapter from fromClasses() as its first argument'],
  [() => family(Things, 'Light'), 'In family(), the second argument is not a class'],
  [() => family(Things, new Light()), 'In family(), the second argument is not a class'],
  [() => family(Things, undefined), 'the second argument is undefined. Is there an import cycle?'],
])('a mistake throws at once: %$', (make, message) => {
  expect(make).toThrow(TypeError)
  expect(make).toThrow(message)
})
