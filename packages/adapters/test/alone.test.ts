import { COMPILERS, withInstalled } from '@match2/tooling'
import { expect, test } from 'vitest'
import { emitAndRun, tryBridge } from './bridge-alone.js'
import { EFFECT_4, TS_PATTERN } from './peers.js'

const withoutPeers = `
  import { fromClasses, fromGuards, multimethod, renderer } from '@match2/adapters'
  export const Values = fromClasses({ Date, Number }, { base: Error })
  export const Lists = fromGuards({ List: Array.isArray })
  export const show = renderer(Values).to<string>({ Date: () => 'date', Number: String })
  export const themed = renderer(Lists).to<string, 'dark'>({ List: String }).extend({})
  export const add = multimethod<number, number, number>().define(Number, Number, (a, b) => a + b)
  export const report = add.audit([Number])
  declare const console: { log(text: string): void }
  console.log(show(add(1, 2)))
`

test.each(COMPILERS)('with neither peer, it checks on TypeScript %s, is emitted and runs', (version) =>
  withInstalled('@match2/adapters', [], { 'main.ts': withoutPeers }, async (dir) => {
    expect(await emitAndRun(dir, version, { skipLibCheck: false })).toBe('3\n')
  }),
)

test.each([TS_PATTERN, EFFECT_4])('the $peer bridge needs only its own peer', (release) => tryBridge(release, '7'))
