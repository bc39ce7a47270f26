import { COMPILERS, compile } from '@match2/tooling'
import { expect, test } from 'vitest'

const PRELUDE = `
  import { _, match, match2, matcher, matcherN, matchN, union } from 'match2'
  type Shape = { _tag: 'Circle'; r: number } | { _tag: 'Rect'; w: number }
  type Msg = { type: 'open'; url: string } | { type: 'close' }
  declare const s: Shape, m: Msg`

const RECT = ".with('Rect', (rect) => rect.w).exhaustive()"
const REST = '.otherwise((rest) => 0)'

/** Whole chains with one mistake each, and what the one error must say. */
const MISTAKES = [
  [`match(s).with('Circl', (c) => c.r)${RECT}`, /'"Circl"' is not assignable.*"Circle"/],
  [`match(s).with(['Circle', 'Rec'], (c) => 0).exhaustive()`, /"Rec".*"Rect"/],
  [`match(s).with({ _tag: 'Circle' }, (c) => c.r)${RECT}`, /A case takes a tag, a list of tags or _/],
  [`match2(s, s).with('Circle', 'Rec', (c, r) => c.r + r.w).with('Rect', _, (r) => r.w).exhaustive()`, /"Rec"/],
  [`match2(s, s).either('Circle', 'Rec', (c) => c.r, { flip: (n) => -n }).exhaustive()`, /"Rec"/],
  [`matchN(s, s, s).with('Circle', _, 'Rec', (c, x, r) => r.w).exhaustive()`, /"Rec"/],
  [`match(s).cases({ Circl: (c) => c.r, Rect: (r) => r.w }).exhaustive()`, /This key is not one of.*"Circl"/],
  [`match(s).cases({ Circl: () => 0, Rect: () => 0 }).exhaustive()`, /This key is not one of.*"Circl"/],
  [`match2(s, s).cases({ Circle: { Circle: (c) => 0, Rec: (c) => 0 }, Rect: (r) => 0 }).exhaustive()`, /key.*"Rec"/],
  [`match2(s, s).cases({ Circle: { Circle: () => 0, Rec: () => 0 }, Rect: () => 0 }).exhaustive()`, /key.*"Rec"/],
  [`matcher<1 | '1'>().cases({ 1: (one) => 1 })${REST}(1)`, /cannot tell this number from this string/],
  [`match(s).with('Circle', (c) => c.r).with('Circle', (c) => c.r)${RECT}`, /unreachable.*"Circle"/],
  [`match(s).with('Circle', (c) => c.r).cases({ Circle: (c) => c.r, Rect: (r) => r.w }).exhaustive()`, /unreachable/],
  [
    `matchN(s, s, s).with(_, _, 'Rect', (a) => 0).with(_, 'Rect', 'Rect', (a) => 0)${REST}`,
    /unreachable.*"_ × Rect × Rect"/,
  ],
  [`match(s).with('Circle', (c) => c.r).exhaustive()`, /Cases are missing", "Rect"/],
  [
    `match(m).with('open', (o) => o.url.length).with('close', (c) => 0).exhaustive()`,
    /have no _tag.*\.by\(\)", "type"/,
  ],
  [`match2(m, s).cases({ open: { Circle: (o, c) => c.r }, [_]: (x) => 0 }).exhaustive()`, /have no _tag/],
  [`matchN(s, s, m)${REST}`, /have no _tag/],
  [`matchN(s, s, m).with(_, _, 'open', (a, b, o) => o.url).with(_, _, 'close', (a) => 0)${REST}`, /have no _tag/],
  [`match(m).by('typ').with('open', (o) => o.url.length)${REST}`, /"type".*No member of the value has this property/],
  [`match2(m, s).by('type').with('open', _, (o) => o.url.length)${REST}`, /One of the values lacks this property/],
  [`match({ meta: { kind: 'a' } }).by('meta').with('a', (x) => 0)${REST}`, /write a path/],
  [`match2(s, s).either('Circle', _, (c) => c.r, { wen: () => true })${REST}`, /'wen' does not exist/],
  [`match(m).by(['meta', 'type']).with('open', (o) => 0)${REST}`, /No member of the value has this path/],
  [`match(m).by({ type: 1 }).with('open', (o) => 0)${REST}`, /takes a property name, a path or an adapter/],
  [`match(1).by(union<Shape>().of('Circle', 'Rect'))${RECT}`, /It has none of the tags of the union/],
  [`match(s).with('Circle', (c) => c.r).by('_tag')${RECT}`, /\.by\(\) must come first/],
  [`match(s).with('Circle', (c) => c.r).returns<number>()${RECT}`, /\.returns\(\) must come once/],
  [`match(s).with('Circle', (c: { w: number }) => c.w)${RECT}`, /Types of parameters 'c' and 'value' are incompatible/],
  [`match(s).when('Circle', (c) => c.r, (c) => c.r)${REST}`, /'number' is not assignable to type 'boolean'/],
  [`match(s).returns<number>().with('Circle', (c) => 'round')${RECT}`, /'string' is not assignable to type 'number'/],
  [`matchN(s, s, s, s, s, s, s, s, s)${REST}`, /A match takes two to eight values/],
  [`match(m).by('type', 'ur').with('open', _, (o) => o.url.length)${REST}`, /No member of the value has this property/],
  [`matcher<Msg>().by('typ', 'url').with('open', _, (o) => 0).exhaustive()(m)`, /"type".*No member of the value has/],
  [`match(m).by('type', 'url').with('opn', _, (o) => o.url.length).exhaustive()`, /'"opn"' is not assignable.*"open"/],
  [`match(m).by('type', 'url').with('close', '/', (c) => c.url.length)${REST}`, /no value has these tags together/],
  [
    `match(s).by(union<Shape>().of('Circle', 'Rect'), 'r').with('Rect', _, (r) => r.w)${REST}`,
    /must be the only source/,
  ],
  [`match(m).by('type', 'url').cases({ open: (o) => 0 })${REST}`, /have no \.cases\(\)/],
  [`match(m).by('type', 'url').by('type').with('open', _, (o) => 0)${REST}`, /\.by\(\) must come first/],
  [`matcherN<[1]>()${REST}(1)`, /A match takes two to eight values/],
  [
    `union<{ case: true } | { case: 'n' }>().by('case').of('n')`,
    /Each variant needs a string, number or symbol as its tag"/,
  ],
]

test.each(COMPILERS)('on TypeScript %s, a mistake gives one short error, in the terms of the user', async (version) => {
  const first = PRELUDE.split('\n').length + 1
  const lines = MISTAKES.map(([chain], place) => `export const result${place}: number = ${chain}`)
  const { diagnostics } = await compile({ 'mistakes.ts': [PRELUDE, ...lines].join('\n') }, version)

  for (const [place, [chain, words]] of MISTAKES.entries()) {
    const messages = diagnostics.filter(({ line }) => line === first + place).map(({ message }) => message)
    expect(messages, chain).toEqual([expect.stringMatching(words)])
    expect(messages[0].length, chain).toBeLessThan(700)
    // Any other generic type would be one of ours.
    expect(messages[0].match(/\b(?!CompileError|Union|Adapter)[A-Z]\w+(?=<)/g), chain).toBe(null)
  }
  expect(diagnostics).toHaveLength(MISTAKES.length)
})

test('an `any` in the place of a mistake does not switch the checks off', async () => {
  const source = `${PRELUDE}
    declare const loose: any
    match(m).with(loose, () => 0).exhaustive()
    match(s).cases({ Circl: loose }).exhaustive()
    match(s).cases(loose).with('Circle', () => 0).returns<any>().exhaustive()
    match(s).with('Circle', () => 0).by(loose).exhaustive()
    match(s).by(loose).with('Circle', () => 0).exhaustive()
    match(s).by('_tag', loose).with('Circle', _, () => 0).exhaustive()`
  const { diagnostics } = await compile({ 'loose.ts': source }, '7')
  const first = PRELUDE.split('\n').length + 2
  expect([...new Set(diagnostics.map(({ line }) => line - first))]).toEqual([0, 1, 2, 3, 4, 5])
})
