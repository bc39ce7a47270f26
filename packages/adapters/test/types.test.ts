import { COMPILERS, readFiles, typeTests } from '@match2/tooling'

const fixtures = readFiles('src', /\.fixture\.ts$/)
const read = (pattern) => ({ ...fixtures, ...readFiles('src', pattern) })
const peersUnchecked = { skipLibCheck: true, lib: ['esnext', 'dom'] }

typeTests('the type tests hold', read(/^(?!bridges).*\.test-d\.ts$/))
typeTests('the ts-pattern bridge holds', read(/ts-pattern\.test-d\.ts$/), COMPILERS, peersUnchecked)
typeTests('callbacks in patterns are typed', read(/where\.test-d\.ts$/), ['5.9', '6', '7'], peersUnchecked)

const onEffect3 = Object.entries(readFiles('src', /effect-values\.test-d\.ts$/)).map(([name, text]) => [
  name.replace('effect', 'effect-3'),
  text.replace("from 'effect'", "from 'effect-3'"),
])
const effectFiles = { ...read(/(effect.*|result)\.test-d\.ts$/), ...Object.fromEntries(onEffect3) }
// Effect 4 needs TypeScript 5.9 or later.
typeTests('Effect 3 and 4 and the bridge hold', effectFiles, ['5.9', '6', '7'], peersUnchecked)
