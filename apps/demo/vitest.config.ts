import match2 from '@match2/unplugin/vite'
import { defaultExclude, defineConfig } from 'vitest/config'
import { TIME_LIMITS } from '../../vitest.config.ts'
import { listings } from './src/page/listing/plugin.ts'

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [listings()],
        test: { ...TIME_LIMITS, name: 'plain', exclude: [...defaultExclude, 'test/browser/**'] },
      },
      {
        plugins: [match2({ onSkip: 'error' })],
        test: { ...TIME_LIMITS, name: 'compiled', include: ['src/scenarios/**/*.test.ts'] },
      },
    ],
  },
})
