import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe } from 'vitest'
import { compileReleased } from '../src/compile-released.js'
import { RELEASED } from '../src/released.js'

// Effect 4, which some programs import, needs TypeScript 5.9.
describe.each(readdirSync(RELEASED))('the programs written against %s', (version) => {
  compileReleased(join(RELEASED, version), '5.9', '5.4')
})
