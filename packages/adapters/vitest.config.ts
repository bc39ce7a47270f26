import { defineConfig } from 'vitest/config'
import { EFFECT_3, LOWEST, type Release } from './test/peers.js'

/** As in the other packages, this is only for a test that hangs. */
const testTimeout = 1_200_000

/** Runs a bridge's tests again, with another release in its peer's place. */
const projectFor = ({ peer, alias, version }: Release) => ({
  resolve: { alias: { [peer]: alias } },
  test: { name: `${peer} ${version}`, include: [`src/bridges/${peer}/*.test.ts`], testTimeout },
})

export default defineConfig(({ mode }) => ({
  test: {
    projects:
      mode === 'release'
        ? [
            { test: { name: 'peers', include: ['test/*.release.ts'], testTimeout } },
            {
              test: {
                name: 'TypeScript 6',
                include: ['test/{types,alone}.test.ts', 'test/generated/*.test.ts'],
                testTimeout,
              },
            },
            ...LOWEST.map(projectFor),
          ]
        : [{ test: { name: 'adapters', testTimeout } }, projectFor(EFFECT_3)],
  },
}))
