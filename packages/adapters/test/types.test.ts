import { COMPILERS, readFiles, typeTests } from '@match2/tooling'
import { bridgeTypeTests } from './bridge-types.js'
import { EFFECT_3, EFFECT_4, TS_PATTERN } from './peers.js'

typeTests('the type tests hold', readFiles('src', /^(?!bridges|classes\/platform).*\.(test-d|fixture)\.ts$/))
typeTests(
  "a renderer's entry may be undefined under exactOptionalPropertyTypes",
  readFiles('src', /^(renderer\/extend\.test-d|animals\.fixture)\.ts$/),
  ['7'],
  { exactOptionalPropertyTypes: true },
)
typeTests("the platform's classes hold", readFiles('src', /platform\.test-d\.ts$/), ['7'], {
  lib: ['es2022', 'dom'],
  types: ['node'],
  skipLibCheck: true,
})

bridgeTypeTests(TS_PATTERN, COMPILERS)
// Effect 4 needs TypeScript 5.9 or later.
bridgeTypeTests(
  EFFECT_4,
  COMPILERS.map((version) => (version === '5.4' ? '5.9' : version)),
)
bridgeTypeTests(EFFECT_3, ['7'])
