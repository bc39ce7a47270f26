// The slower half of the bridges' tests: the lowest release of each peer, and old compiler settings.
import { test } from 'vitest'
import { tryBridge } from './bridge-alone.js'
import { bridgeTypeTests } from './bridge-types.js'
import { EFFECT_3, EFFECT_4, LOWEST, TS_PATTERN } from './peers.js'

for (const release of LOWEST) bridgeTypeTests(release, [release.version.startsWith('4.') ? '5.9' : '5.4', '7'])
bridgeTypeTests(EFFECT_3, ['5.4', '6'])

const all = [...LOWEST, EFFECT_3, EFFECT_4, TS_PATTERN]
test.each(all)('the bridge works in a project with $peer $version alone', (release) => tryBridge(release, '7'))

// Effect 4 does not itself resolve that way.
const withTypesField = all.filter(({ version }) => !version.startsWith('4.'))
test.each(withTypesField)('the bridge to $peer $version works under moduleResolution node10', (release) =>
  tryBridge(release, '5.4', { module: 'es2022', moduleResolution: 'node10' }),
)

test.each(all.filter(({ peer }) => peer === 'ts-pattern'))(
  "the bridge's declarations check with ts-pattern $version",
  (release) => tryBridge(release, '5.9', { skipLibCheck: false }),
)
