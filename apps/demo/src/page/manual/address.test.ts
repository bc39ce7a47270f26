import { afterEach, expect, test, vi } from 'vitest'
import { manualAddress } from './address.js'

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['../', '../recipes.html'],
  [undefined, 'manual/recipes.txt'],
])('with VITE_MANUAL at %s, a page is at %s', (site, address) => {
  vi.stubEnv('VITE_MANUAL', site)
  expect(manualAddress('recipes')).toBe(address)
})
