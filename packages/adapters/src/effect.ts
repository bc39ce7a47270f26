export { fromSchemas } from './bridges/from-schemas.js'
export { toEffect } from './bridges/to-effect.js'
