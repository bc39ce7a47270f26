import { createRequire } from 'node:module'
import { Linter } from 'eslint'
import { expect } from 'vitest'

// The parser is CommonJS, so no alias reaches its `require('typescript')`.
const require = createRequire(import.meta.url)
require('typescript-5.4')
require.cache[require.resolve('typescript')] = require.cache[require.resolve('typescript-5.4')]

expect(createRequire(require.resolve('@typescript-eslint/parser'))('typescript').versionMajorMinor).toBe('5.4')
expect(Linter.version).toMatch(/^9\.10\./)
