import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import plugin from '@match2/eslint-plugin'
import { compile, withScratch } from '@match2/tooling'
import parser from '@typescript-eslint/parser'
import { Linter } from 'eslint'
import { expect, test } from 'vitest'

const IMPORT = "import { match, match2, matcher, matcher2, matcherN, matchN } from 'match2'\n"
const withImport = (code) => (/\b(import|require)\b/.test(code) ? code : IMPORT + code)

// Each report is expected to start at a `‸`.
const REPORTED = [
  "‸match(a).with('A', f)",
  "‸match2(a, b).by('type').returns().with('A', 'B', f).when('A', 'C', g, f).either('B', 'C', f).different(f).cases({})",
  "‸matchN(a, b, c).with('A', 'B', 'C', f); ‸matcherN(); ‸matcher(); ‸matcher2()",
  "const result = await ‸match(a).with('A', f)",
  "async function run() { return await (ready ? ‸match(a).with('A', f) : 0) }",
  "void ‸match(a).with('A', f)",
  "ready && ‸match(a).with('A', f)",
  'ready ? ‸match(a) : ‸match(b)',
  'const last = (‸match(a), match(b))',
  'for (‸match(a); ; ‸match(b));',
  "‸match(a)?.['with']('A', f)",
  "‸match(a).with('A', f).exhaustive",
  "‸match(a).with('A', f).otherwise",
  "match(a).with('A', () => { ‸match(b).with('B', f) }).exhaustive()",
  "const prefix = match(a); ‸prefix.with('A', f); await ‸prefix",
  "let chain = match(a); chain = chain.with('A', f); ‸chain.with('B', f)",
  "const prefix = ready ? match(a) : match(b); ‸prefix.with('A', f)",
  'const alias = match, again = alias; ‸again(a)',
  "import { match as choose } from '@match2/core'; ‸choose(a)",
  "‸choose(a); import { match as choose } from 'match2'",
  "import * as M from 'match2'; ‸M.match2(a, b); ‸M['match'](a); const { match: choose } = M; ‸choose(a)",
  "const { match2: pair } = require('match2'); ‸pair(a, b); ‸require('match2').match(a)",
  "const M = await import('match2'); ‸M.match(a)",
]
const REPORTED_WITH_TYPES = [
  "(‸match(a).returns<number>().with('A', f)! as unknown) satisfies unknown",
  "const start = matcher2<A, B>; ‸start().with('A', 'B', f)",
  "import M = require('match2'); ‸M.match(a)",
]
const LEFT_ALONE = [
  "match(a).with('A', f).exhaustive(); await match2(a, b).otherwise(f)",
  "matcher().with('A', f).exhaustive()(a).with(0, 1)",
  "const stored = match(a).with('A', f); holder.prefix = match(a); let later; later = match(a)",
  'function start() { return match(a) }; const arrow = () => match(a); function* each() { yield match(a) }',
  'finish(match(a)); await finish([match(a)], { prefix: match(b) })',
  'export const prefix = matcher2(); export default matcher()',
  "import { match } from 'ts-pattern'; match(a).with('A', f)",
  "import * as M from 'match2'; M.union().of('A'); M[match](a); text.match(/a/)",
  "import { tagOf as match } from 'match2'; match(a)",
  "function run(match) { match(a).with('A', f) }",
  'function run(start = match) { start(a) }',
  'function run(chain) { chain.with(0, 1); chain = match(a) }',
  "let start = match; start = other; start(a).with('A', f)",
  'let chain = match(a); chain = chain.otherwise(f); await chain',
  'let a = b, b = a; a.with(0, 1)',
  'const { ...rest } = match(a); for (const each of match(a)) each.with(0, 1)',
]

const SAMPLES = [...REPORTED, ...REPORTED_WITH_TYPES, ...LEFT_ALONE].map((sample) => {
  const parts = withImport(sample).split('‸')
  const offsets = parts.slice(1).map((_part, index) => parts.slice(0, index + 1).join('').length)
  return { sample, code: parts.join(''), offsets }
})

const lint = (code, languageOptions = { parser }) =>
  new Linter().verify(code, [plugin.configs.recommended, { languageOptions }])

const offsetsIn = (code, messages) =>
  messages.map(({ line, column, fatal, message }) =>
    fatal ? message : (line - 1) * (code.indexOf('\n') + 1) + column - 1,
  )

function closed(code) {
  const [{ suggestions }] = lint(code)
  const [{ fix }] = suggestions
  return code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1])
}

test.each(SAMPLES)('in ESLint: $sample', ({ sample, code, offsets }) => {
  expect(offsetsIn(code, lint(code))).toEqual(offsets)
  if (!REPORTED_WITH_TYPES.includes(sample)) expect(offsetsIn(code, lint(code, {}))).toEqual(offsets)
})

test('oxlint reports the same, and applies the suggestion', () => {
  const config = {
    jsPlugins: ['@match2/eslint-plugin'],
    categories: { correctness: 'off' },
    rules: plugin.configs.recommended.rules,
  }
  const files = Object.fromEntries(SAMPLES.map(({ code }, index) => [`${index}.ts`, code]))
  const unclosed = `${IMPORT}match(a)\n\t.with('A', f) // note\n`
  return withScratch({ ...files, 'fix.ts': unclosed, '.oxlintrc.json': JSON.stringify(config) }, async (cwd) => {
    const oxlint = (...args) =>
      spawnSync('oxlint', ['--threads=1', '--no-ignore', ...args], { cwd, encoding: 'utf8' }).stdout
    const { diagnostics } = JSON.parse(oxlint('--format=json', ...Object.keys(files)))
    const found = SAMPLES.map(({ sample }, index) => {
      const own = diagnostics.filter(({ filename }) => filename === `${index}.ts`)
      return [sample, own.map(({ labels }) => labels[0].span.offset).sort((a, b) => a - b)]
    })
    expect(found).toEqual(SAMPLES.map(({ sample, offsets }) => [sample, offsets]))

    oxlint('--fix-suggestions', 'fix.ts')
    expect(readFileSync(`${cwd}/fix.ts`, 'utf8')).toBe(`${unclosed}\t.exhaustive()\n`)
  })
})

test('the message says what becomes of the match', () => {
  expect(lint(`${IMPORT}match(a); await match(a)`).map(({ message }) => message)).toEqual([
    'This match is thrown away unclosed, so no handler runs. End it with .exhaustive() or .otherwise(…).',
    'This match is awaited unclosed, so no handler runs. End it with .exhaustive() or .otherwise(…).',
  ])
})

test('the suggestion keeps the layout, and compiles', async () => {
  const start = "import { match } from 'match2'\ndeclare const a: 'A'\n"
  const edits = [
    ["match(a).with('A', () => 1)", "match(a).with('A', () => 1).exhaustive()"],
    ["match(a).with('A', () => 1).exhaustive", "match(a).with('A', () => 1).exhaustive()"],
    ["const m = match(a).with('A', () => 1); await m", "const m = match(a).with('A', () => 1); await m.exhaustive()"],
    ["await match(a)\r\n\t.with('A', () => 1);", "await match(a)\r\n\t.with('A', () => 1)\r\n\t.exhaustive();"],
    ["match(a)\n    .with('A', () => 1) // one\n", "match(a)\n    .with('A', () => 1) // one\n    .exhaustive()\n"],
  ]
  const results = edits.map(([before]) => closed(start + before))
  expect(results).toEqual(edits.map(([, after]) => start + after))
  const { diagnostics } = await compile(Object.fromEntries(results.map((code, index) => [`${index}.mts`, code])), '7')
  expect(diagnostics).toEqual([])
})

test('an import may name the function by a string', () => {
  expect(lint("import { 'match' as choose } from 'match2'; choose(a)", {})).toMatchObject([{ messageId: 'dropped' }])
})
