import type { Adapter } from '@match2/core'
import type { OfKind } from '@match2/core/internal'
// Not `effect/Schema`: before Effect 3.10 that path does not exist, and importing it would take `toEffect` down too.
import * as effect from 'effect'
import { firstFit, type Present } from '../../guards/first-fit.js'
import type { KeyTag } from '../../listing.js'
import type { ChecksIn } from './checks.js'

/** What the schemas of Effect 3 and 4 have in common. */
interface AnySchema {
  readonly Type: unknown
  readonly Encoded: unknown
  readonly ast: object
}

/** `Schema.Any` gives `unknown`, as `any` would switch checking off in a handler. */
type Decoded<Schema extends AnySchema> = 0 extends 1 & Schema['Type'] ? unknown : Schema['Type']

type TagsWith<Schemas, Checks> = {
  [Key in keyof Schemas]: [Checks & ChecksIn<Schemas[Key]>] extends [never] ? never : KeyTag<Key>
}[keyof Schemas]

/**
 * Makes an adapter from Effect schemas. The first whose decoded type fits gives the tag; nothing is decoded.
 *
 * @example
 * const Ids = fromSchemas({ Name: Schema.String, Row: Schema.Struct({ id: Schema.Number }) })
 */
export function fromSchemas<Schemas extends Record<keyof Schemas, AnySchema>>(
  schemas: Schemas & NoInfer<Present<{ [Key in keyof Schemas]: Decoded<Schemas[Key]> }>>,
): Adapter<
  { -readonly [Key in keyof Schemas as KeyTag<Key>]: Decoded<Schemas[Key]> },
  never,
  unknown,
  TagsWith<Schemas, 'some'>,
  { unsure: TagsWith<Schemas, 'maybe'> }
> &
  OfKind<'guards'> {
  // With `!effect.Schema`, a bundler would have to keep all of that module.
  if (!effect.Schema?.is)
    throw new TypeError('fromSchemas() needs Effect 3.10 or later, where Schema is part of Effect')
  return firstFit(schemas, 'fromSchemas()', ({ given, place }) => {
    if (!effect.Schema.isSchema(given)) throw new TypeError(`${place} is not a schema`)
    return effect.Schema.is(given)
  }) as never
}
