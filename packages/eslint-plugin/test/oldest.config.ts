// Runs the tests on the oldest ESLint and TypeScript that the docs name.
import { defineConfig } from 'vitest/config'
import { TIME_LIMITS } from '../../../vitest.config.js'

export default defineConfig({
  test: { ...TIME_LIMITS, alias: { eslint: 'eslint-9' }, setupFiles: 'test/oldest.setup.ts' },
})
