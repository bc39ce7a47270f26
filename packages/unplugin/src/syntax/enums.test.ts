import { transformSync as esbuild } from 'esbuild'
import { transformSync as oxc } from 'rolldown/utils'
import { describe, expect, test } from 'vitest'
import { compiledWhole, IMPORT, load } from '../run.fixture.js'

const ENUM = `export enum Kind { Zero, Low = -1, Text = 'text' }`
const USE = `export const f = (x) => match(x).with(Kind.Zero, () => 'zero').with(Kind.Low, () => 'low').with(Kind.Text, () => 'text').exhaustive()`
const FILL = `Kind[Kind["Zero"] = 0] = "Zero"; Kind[Kind["Low"] = -1] = "Low"; Kind["Text"] = "text";`

const FORMS = {
  written: ENUM,
  oxc: oxc('a.ts', ENUM).code,
  esbuild: esbuild(ENUM, { loader: 'ts' }).code,
  tsc: `export var Kind; (function (Kind) { ${FILL} })(Kind || (Kind = {}));`,
  swc: `export var Kind = /*#__PURE__*/ function(Kind) { ${FILL} return Kind; }({});`,
}

const isKnown = (code) => compiledWhole(IMPORT + code).includes(' === "text"')

describe.each(Object.entries(FORMS))('an enum, as %s', (_form, declaration) => {
  test('is known at build time', () => {
    expect(isKnown(`${declaration}\n${USE}`)).toBe(true)
    expect([0, -1, 'text'].map(load(compiledWhole(`${IMPORT}${declaration}\n${USE}`)).f)).toEqual([
      'zero',
      'low',
      'text',
    ])
  })

  test.each(['Kind.Text = 1', 'delete Kind.Text', 'Kind = {}', 'eval("")'])('is not after %s', (write) => {
    expect(isKnown(`${declaration}\n${USE}\n${write}`)).toBe(false)
  })

  test('is still read if it may have no value yet', () => {
    expect(compiledWhole(`${IMPORT}${USE}\n${declaration}`)).toContain('Kind.Zero;')
    expect(compiledWhole(`${IMPORT}${declaration}\n${USE}`)).not.toContain('Kind.Zero')
  })
})

test.each([
  ['gives its object away', `var Kind = function (Kind) { ${FILL} keep(Kind); return Kind }({})`],
  ['returns another', `var Kind = function (Kind) { ${FILL} return other }({})`],
  ['fills an object that exists', `var Kind = function (Kind) { ${FILL} return Kind }(shared)`],
  ['is async', `var Kind = async function (Kind) { ${FILL} return Kind }({})`],
  ['may not run', `if (flag) var Kind = function (Kind) { ${FILL} return Kind }({})`],
  ['is never kept', `var Kind; (function (Kind) { ${FILL} })({})`],
])('a function that %s makes no enum', (_what, declaration) => expect(isKnown(`${declaration}\n${USE}`)).toBe(false))
