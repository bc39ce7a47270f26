// The types are here so that a user's declaration files can name what these functions return.
export type { Adapter, NoMatchError } from '@match2/core'
export { fromSchemas } from './bridges/effect/from-schemas.js'
export { toEffect } from './bridges/effect/to-effect.js'
export type { AmbiguousMatchError } from './multimethod/ambiguous-match-error.js'
