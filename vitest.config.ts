import { defineConfig } from 'vitest/config'

/** No test is timed. These limits only end one that hangs. */
export const TIME_LIMITS = { testTimeout: 1_200_000, hookTimeout: 1_200_000 }

// Vitest finds this from each package that has no config of its own.
export default defineConfig({ test: TIME_LIMITS })
