// Runs the tests on the oldest ESLint and TypeScript that the docs name.
import { defineConfig } from 'vitest/config'

export default defineConfig({ test: { alias: { eslint: 'eslint-9' }, setupFiles: 'test/oldest.setup.ts' } })
