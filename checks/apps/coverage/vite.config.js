import { playwright } from '@vitest/browser-playwright'
import { withPlugin } from '../common/config.js'

export default ({ mode }) => ({
  plugins: withPlugin([]),
  optimizeDeps: { include: ['match2'] },
  test: {
    coverage: { include: ['toll.js'], reporter: ['json-summary'], reportsDirectory: 'report' },
    experimental: { fsModuleCache: true },
    browser: {
      enabled: mode === 'browser',
      headless: true,
      provider: playwright({ launchOptions: { executablePath: process.env.CHROMIUM_PATH } }),
      instances: [{ browser: 'chromium' }],
    },
  },
})
