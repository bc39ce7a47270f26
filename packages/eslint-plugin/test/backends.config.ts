// Runs the tests of the typed rules on TypeScript 7: by itself, as under oxlint, and as typescript-eslint's backend.
import { defineConfig } from 'vitest/config'
import { TIME_LIMITS } from '../../../vitest.config.js'

const projectFor = (name, ...setupFiles) => ({
  test: {
    ...TIME_LIMITS,
    name,
    setupFiles,
    env: { TYPES_FROM: name },
    include: ['test/{edits,missing-cases,random}.test.ts'],
  },
})

export default defineConfig({ test: { projects: [projectFor('native'), projectFor('tsgo', 'test/tsgo.setup.ts')] } })
