import { compile } from '@match2/tooling/compile'
import { expect, test } from 'vitest'
import { FAMILY_MATCHES, TWO_RENDERERS } from './adapter-programs.js'
import { costOf as costOn } from './cost.js'
import { KEYS_BUDGETS, withKeys } from './keys-programs.js'
import { MANY_BUDGETS, withMatchN } from './many-programs.js'
import { BUDGETS, fullTable, union, withMatch2 } from './programs.js'
import { SYNTAX_BY_KEYS, SYNTAX_WITH_TS_PATTERN, WIDE_BUDGETS } from './wide-programs.js'

// TypeScript 7 counts within about 1% of 5.9, in a fifth of the time.
const costOf = (source) => costOn(source, '7')

test.each([
  ...BUDGETS.map((each) => ({ ...each, source: withMatch2(each.program) })),
  ...MANY_BUDGETS.map((each) => ({ ...each, source: withMatchN(each.program) })),
  ...KEYS_BUDGETS.map((each) => ({ ...each, source: withKeys(each.program) })),
  ...WIDE_BUDGETS,
  TWO_RENDERERS,
])('$name stays within its instantiations', async ({ source, budget }) => {
  const { failure, instantiations } = await costOf(source)
  expect(failure).toBe(undefined)
  expect(instantiations).toBeLessThanOrEqual(budget)
})

test("several keys of ESTree's Node cost no more than with ts-pattern", async () => {
  const [ours, theirs] = [await costOf(SYNTAX_BY_KEYS), await costOf(SYNTAX_WITH_TS_PATTERN)]
  expect(ours.instantiations).toBeLessThanOrEqual(theirs.instantiations)
})

test('payloads with hundreds of literals cost no more than plain ones', async () => {
  const payload = Array.from({ length: 500 }, (_item, place) => `'code${place}'`).join(' | ')
  const plain = await costOf(withMatch2(fullTable(5)))
  const heavy = await costOf(withMatch2({ ...fullTable(5), payload }))
  expect(heavy.instantiations).toBeLessThanOrEqual(plain.instantiations)
})

test('two unfinished matcherN in an array stay within their instantiations', async () => {
  const { failure, instantiations } = await costOf(`import { _, matcherN } from 'match2'
    ${union(fullTable(5))}
    const start = matcherN<[Value, Value, Value]>()
    export const both = [start.with('T0', _, _, () => 0), start.with(_, 'T1', _, () => 'one')]
    export const alike = [start.with('T0', _, _, () => 0), start.with(['T0', 'T1'], _, _, () => 0)]`)
  expect(failure).toBe(undefined)
  expect(instantiations).toBeLessThanOrEqual(100_000)
})

test.each([
  ['matchers', "matcher<Value>().by('type').with('a', zero)", "matcher<Alike>().by('type').with('a', zero)", 57_000],
  ['renderers', 'renderer<Value>()', 'renderer<Alike>()', 445_000],
])('comparing two unfinished %s stays within its instantiations', async (_name, one, other, budget) => {
  const { failure, instantiations } = await costOf(`import { matcher } from 'match2'
    import { renderer } from '@match2/adapters'
    type Value = { type: 'a' } | { type: 'b' }
    type Alike = { type: 'a' } | { type: 'b' }
    const zero = () => 0
    export let either = ${one}
    either = ${other}`)
  expect(failure).toBe(undefined)
  expect(instantiations).toBeLessThanOrEqual(budget)
})

test('passing `is` to a generic function stays within its instantiations', async () => {
  const { failure, instantiations } = await costOf(`import { is } from 'match2'
    declare function memo<Given extends unknown[], Result>(make: (...given: Given) => Result): typeof make
    memo(is)`)
  expect(failure).toBe(undefined)
  expect(instantiations).toBeLessThanOrEqual(67_000)
})

test('our declarations stay cheap for a project that checks them, without skipLibCheck', async () => {
  const files = { 'main.ts': "import 'match2'\nimport '@match2/adapters'" }
  const { output } = await compile(files, '5.9', { extendedDiagnostics: true })
  expect(Number(/Instantiations: +(\d+)/.exec(output)?.[1])).toBeLessThanOrEqual(160_000)
})

test.each(FAMILY_MATCHES)('$name cost at most $factor times as much by families', async (match) => {
  const [byFamilies, byLists] = [await costOf(match.byFamilies), await costOf(match.byLists)]
  expect([byFamilies.failure, byLists.failure]).toEqual([undefined, undefined])
  expect(byFamilies.instantiations).toBeLessThanOrEqual(match.factor * byLists.instantiations)
})
