import fc from 'fast-check'
import { explain } from 'match2'
import { expect, test } from 'vitest'
import { collideBodies, Solid } from './bodies.js'
import { collide } from './collide.js'
import { Shape } from './shapes.js'
import { hits } from './traffic.js'
import { add, scale } from './vector.js'

const at = (x, y) => ({ x, y })
/** One of each shape, each reaching 1 to the left and right of its centre. */
const shapesAt = (centre, toEnd) => [
  Shape.Circle({ at: centre, radius: 1 }),
  Shape.Rect({ at: centre, width: 2, height: 3 }),
  Shape.Segment({ at: centre, toEnd }),
  Shape.Polygon({ at: centre, toCorners: [at(-1, 0), at(0, -2), at(1, 0), at(0, 2)] }),
]
const pairsAt = (centre) =>
  shapesAt(at(0, 0), at(1, 0.5)).flatMap((a) => shapesAt(centre, at(1, -1)).map((b) => [a, b]))

test('ten functions serve sixteen pairs', () => {
  const cells = explain(collide).grid.flat()
  expect([cells.length, new Set(cells.map((cell) => cell.case)).size]).toEqual([16, 10])
  expect(pairsAt(at(0.5, 0.1)).filter(([a, b]) => collide(a, b))).toHaveLength(16)
  expect(pairsAt(at(2.1, 0)).filter(([a, b]) => collide(a, b))).toHaveLength(0)
})

test('a known contact', () => {
  const contact = collide(
    Shape.Circle({ at: at(0, 0), radius: 2 }),
    Shape.Rect({ at: at(2.5, 0), width: 2, height: 2 }),
  )
  expect(contact).toEqual({ point: at(1.5, 0), normal: at(1, 0), depth: 0.5 })
})

test('the normal flips with the order, and the depth is just enough to part the shapes', () => {
  // The offsets keep clear of symmetric positions, where two normals are equally good.
  const coordinate = (offset) => fc.integer({ min: -20, max: 20 }).map((tenths) => tenths / 10 + offset)
  const property = fc.property(coordinate(0.013), coordinate(0.0071), (x, y) => {
    for (const [a, b] of pairsAt(at(x, y))) {
      const contact = collide(a, b)
      if (!contact) {
        expect(collide(b, a)).toBe(undefined)
        continue
      }
      const { normal, depth } = contact
      expect(collide(b, a).normal).toEqual(at(expect.closeTo(-normal.x), expect.closeTo(-normal.y)))
      const moved = (share) => ({ ...b, at: add(b.at, scale(normal, depth * share)) })
      expect(collide(a, moved(1.001))).toBe(undefined)
      expect(collide(a, moved(0.999))).toBeDefined()
    }
  })
  fc.assert(property, { seed: 6, numRuns: 200 })
})

test('a plug-in adds a shape by being imported', async () => {
  const { Star } = await import('./star-plugin.js')
  const star = new Star(at(0, 0), 2)
  const dot = (x, y) => new Solid(Shape.Circle({ at: at(x, y), radius: 0.1 }))
  const { normal } = collideBodies(star, dot(0.1, 1.7))
  expect(collideBodies(dot(0.1, 1.7), star).normal).toEqual(scale(normal, -1))
  expect(collideBodies(star, dot(1.6, 0)), 'between two tips').toBe(undefined)
  expect(collideBodies(star, new Star(at(0, 3), 2))).toBeDefined()
  expect(collideBodies.audit([Solid, Star])).toEqual({ missing: [], ambiguous: [] })
})

test('car hits cyclist differs from cyclist hits car', () => {
  expect([hits('car', 'cyclist'), hits('cyclist', 'car')]).toEqual(['call an ambulance', 'pay for the scratch'])
})
