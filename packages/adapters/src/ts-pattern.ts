export { fromPatterns } from './bridges/from-patterns.js'
export { where } from './bridges/where.js'
