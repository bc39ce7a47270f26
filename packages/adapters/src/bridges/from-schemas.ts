import type { Adapter } from '@match2/core'
import * as Schema from 'effect/Schema'
import { firstFit, type Present } from '../guards/first-fit.js'
import type { KeyTag } from '../listing.js'

/**
 * Makes an adapter from Effect schemas. The first whose decoded type fits gives the tag; nothing is decoded.
 *
 * @example
 * const Ids = fromSchemas({ Name: Schema.String, Row: Schema.Struct({ id: Schema.Number }) })
 */
export function fromSchemas<Schemas extends Record<keyof Schemas, Schema.Top>>(
  schemas: Schemas & NoInfer<Present<{ [Key in keyof Schemas]: Schemas[Key]['Type'] }>>,
): Adapter<{ -readonly [Key in keyof Schemas as KeyTag<Key>]: Schemas[Key]['Type'] }, never, unknown> {
  return firstFit(schemas, 'fromSchemas()', ({ given, place }) => {
    if (!Schema.isSchema(given)) throw new TypeError(`${place} is not a schema`)
    return Schema.is(given)
  }) as never
}
