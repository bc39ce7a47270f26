// The type is here so that a user's declaration files can name what `fromPatterns` returns.
export type { Adapter } from '@match2/core'
export { fromPatterns } from './bridges/ts-pattern/from-patterns.js'
export { where } from './bridges/ts-pattern/where.js'
