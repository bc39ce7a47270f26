import match2 from '@match2/unplugin/vite'
import { defaultExclude, defineConfig } from 'vitest/config'
import { listings } from './src/page/listing/plugin.ts'

export default defineConfig({
  test: {
    projects: [
      { plugins: [listings()], test: { name: 'plain', exclude: [...defaultExclude, 'test/browser/**'] } },
      { plugins: [match2({ onSkip: 'error' })], test: { name: 'compiled', include: ['src/scenarios/**/*.test.ts'] } },
    ],
  },
})
