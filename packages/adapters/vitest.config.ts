import { defineConfig } from 'vitest/config'
import { EFFECT_3, LOWEST, type Release } from './test/peers.js'

/** Runs a bridge's tests again, with another release in its peer's place. */
const projectFor = ({ peer, alias, version }: Release) => ({
  resolve: { alias: { [peer]: alias } },
  test: { name: `${peer} ${version}`, include: [`src/bridges/${peer}/*.test.ts`], testTimeout: 60_000 },
})

export default defineConfig(({ mode }) => ({
  test: {
    projects:
      mode === 'release'
        ? [{ test: { name: 'peers', include: ['test/*.release.ts'], testTimeout: 180_000 } }, ...LOWEST.map(projectFor)]
        : [{ test: { name: 'adapters', testTimeout: 60_000 } }, projectFor(EFFECT_3)],
  },
}))
