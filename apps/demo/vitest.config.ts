import { defaultExclude, defineConfig } from 'vitest/config'
import { listings } from './src/page/listing/plugin.ts'

export default defineConfig({
  plugins: [listings()],
  test: { exclude: [...defaultExclude, 'test/browser/**'] },
})
