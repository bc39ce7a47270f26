import { withPlugin } from '../common/config.js'

export default {
  plugins: withPlugin([]),
  test: { coverage: { include: ['toll.js'], reporter: ['json-summary'], reportsDirectory: 'report' } },
}
