import { defineConfig } from 'vitest/config'
import { TIME_LIMITS } from '../../vitest.config.js'
import { EFFECT_3, LOWEST, type Release } from './test/peers.js'

/** Runs a bridge's tests again, with another release in its peer's place. */
const projectFor = ({ peer, alias, version }: Release) => ({
  resolve: { alias: { [peer]: alias } },
  test: { name: `${peer} ${version}`, include: [`src/bridges/${peer}/*.test.ts`], ...TIME_LIMITS },
})

export default defineConfig(({ mode }) => ({
  test: {
    projects:
      mode === 'release'
        ? [
            { test: { name: 'peers', include: ['test/*.release.ts'], ...TIME_LIMITS } },
            {
              test: {
                name: 'older compilers',
                include: ['test/{types,alone}.test.ts', 'test/generated/*.test.ts', 'test/families/soundness.test.ts'],
                ...TIME_LIMITS,
              },
            },
            ...LOWEST.map(projectFor),
          ]
        : [{ test: { name: 'adapters', ...TIME_LIMITS } }, projectFor(EFFECT_3)],
  },
}))
