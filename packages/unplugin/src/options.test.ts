import { expect, test } from 'vitest'
import { toSettings } from './options.js'

test('by default it takes all but node_modules, and is silent', () => {
  const { includes, onSkip } = toSettings()
  expect([includes('/app/a.ts'), includes('/app/node_modules/b/a.js'), onSkip]).toEqual([true, false, 'ignore'])
})

test('include narrows, and exclude replaces the default', () => {
  const { includes } = toSettings({ include: ['**/src/**', /kit/], exclude: '**/*.test.ts' })
  const files = ['/app/src/a.ts', '/app/node_modules/kit/a.js', '/app/src/a.test.ts', '/app/lib/a.ts']
  expect(files.map(includes)).toEqual([true, true, false, false])
})

test.each([
  [{ onSkip: 'warning' }, 'onSkip takes "ignore", "warn" or "error", not "warning"'],
  [{ includes: 'src' }, 'has no option "includes"'],
  [{ exclude: [() => true] }, 'exclude takes a glob, a regular expression or a list of them'],
])('%j is refused', (options, message) => expect(() => toSettings(options)).toThrow(message))
