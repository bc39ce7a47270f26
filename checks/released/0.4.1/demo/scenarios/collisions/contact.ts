import { scale, type Vector } from './vector.js'

/** Moving the second shape `depth` along the unit vector `normal` parts the two. Shapes that only touch have none. */
export interface Contact {
  readonly point: Vector
  readonly normal: Vector
  readonly depth: number
}

/** The same contact, seen from the other shape. */
export function flip(contact: Contact | undefined): Contact | undefined {
  return contact && { ...contact, normal: scale(contact.normal, -1) }
}
