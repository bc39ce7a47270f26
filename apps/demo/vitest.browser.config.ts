import { defineConfig } from 'vitest/config'

// Tests wait for conditions, never for a time. The limits are wide, so that only a real failure reaches them.
export default defineConfig({
  test: {
    include: ['test/browser/*.test.ts'],
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
