// A plug-in. Importing it adds a concave shape to `collideBodies`, and no other module mentions it.
import { Body, collideBodies, Solid } from './bodies.js'
import { type Contact, flip } from './contact.js'
import { Shape } from './shapes.js'
import type { Vector } from './vector.js'

/** A six-pointed star: two triangles, one upside down. */
export class Star extends Body {
  readonly triangles: readonly Solid[]

  constructor(at: Vector, radius: number) {
    super(at)
    const tip = (sixth: number): Vector => ({
      x: radius * Math.sin((sixth * Math.PI) / 3),
      y: radius * Math.cos((sixth * Math.PI) / 3),
    })
    this.triangles = [0, 1].map(
      (first) => new Solid(Shape.Polygon({ at, toCorners: [first, first + 2, first + 4].map(tip) })),
    )
  }
}

const deeper = (a: Contact | undefined, b: Contact | undefined): Contact | undefined =>
  (a?.depth ?? 0) >= (b?.depth ?? 0) ? a : b

// One definition serves a star against anything, in both orders, other stars included.
collideBodies.either(
  Star,
  Body,
  (star, other) => star.triangles.map((part) => collideBodies(part, other)).reduce(deeper),
  { flip },
)
