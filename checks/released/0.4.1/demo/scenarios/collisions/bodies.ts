import { multimethod } from '@match2/adapters'
import { collide } from './collide.js'
import type { Contact } from './contact.js'
import type { Shape } from './shapes.js'
import type { Vector } from './vector.js'

export abstract class Body {
  constructor(readonly at: Vector) {}
}

/** A body that is one of the built-in shapes. */
export class Solid extends Body {
  constructor(readonly shape: Shape) {
    super(shape.at)
  }
}

/** `collide` is closed. This is open: a plug-in adds its own kind of body. */
export const collideBodies = multimethod<Body, Body, Contact | undefined>()

collideBodies.define(Solid, Solid, (a, b) => collide(a.shape, b.shape))
