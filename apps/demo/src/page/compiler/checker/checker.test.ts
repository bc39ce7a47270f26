import { expect, test } from 'vitest'
import { gatherDeclarations } from '../plugin/declarations.js'
import { MISSING_PAIR, STARTING_POINTS } from '../starting-points.js'
import { createChecker } from './checker.js'

const checker = createChecker(gatherDeclarations())
const messages = (code) => checker.problems(code).map(({ message }) => message)

/** Asks at the place of the `¦`. */
const ask = (question, marked) => checker[question](marked.replace('¦', ''), marked.indexOf('¦'))
const withStep = (step, start = MISSING_PAIR) => start.code.replace('.exhaustive()', `${step}\n.exhaustive()`)

test.each([
  [0, 'Cases are missing', 'Loading × Cancel'],
  [1, 'This case is unreachable', 'member × bills'],
  [2, 'Cases are missing', 'Fahrenheit × Celsius'],
])('starting point %i has one error: %s, %s', (place, title, pair) => {
  expect(checker.problems(STARTING_POINTS[place].code).map(({ summary }) => summary)).toEqual([
    { title: expect.stringContaining(title), details: [pair] },
  ])
})

test('the two classes are one type to the compiler', () => {
  const swap = 'const c: Celsius = new Fahrenheit(), f: Fahrenheit = new Celsius()'
  expect(messages(`${withStep('.with(_, _, () => true)', STARTING_POINTS[2])}\n${swap}`)).toEqual([])
})

test.each([
  [".with('¦')", ['Idle', 'Loading']],
  [".with('Loading', '¦')", ['Cancel', 'Fetch']],
  [".with('Loading', ['¦'], () => '')", ['Cancel', 'Fetch']],
  [".with('Loading', 'Cancel', (state) => state.¦)", ['_tag', 'url']],
])('%s completes', (step, labels) => {
  expect(
    ask('completions', withStep(step))
      .options.map(({ label }) => label)
      .sort(),
  ).toEqual(labels)
})

test('a completion replaces what is typed of it', () => {
  const marked = withStep(".with('Loa¦')")
  expect(ask('completions', marked).from).toBe(marked.indexOf('Loa¦'))
})

test("a handler's parameter is described as narrowed, and a step not at all", () => {
  expect(ask('describe', withStep(".with('Loading', _, (sta¦te) => '')")).type).toMatch(/_tag: "Loading";\s+url/)
  expect(ask('describe', withStep(".wi¦th('Loading', _, () => '')"))).toBeUndefined()
})

test.each([
  ['', []],
  ['console.log([1].at(0))', []],
  ["setTimeout(() => fetch(new URL('/', location.href)), 1); structuredClone([1].toSorted())", []],
  ['const a: string = 1; f(', ["TS1005: ')' expected."]],
  ["import { x } from 'effect'", [expect.stringContaining("Cannot find module 'effect'")]],
  ['/// <reference lib="webworker" />', [expect.stringContaining('lib.webworker.d.ts')]],
  ['/// <reference path="./gone.ts" />', [expect.stringContaining('gone.ts')]],
])('%j gets its errors', (code, expected) => {
  expect(messages(code)).toEqual(expected)
})

test('a completion reaches to the end of its string', () => {
  const marked = withStep(".with('Loading', 'Fe¦tch', () => '')")
  const { from, to } = ask('completions', marked)
  expect(marked.replace('¦', '').slice(from, to)).toBe('Fetch')
})

test.each([
  [".with('¦')", [['Loading', 'Loading × Cancel']]],
  [".with('Loading', '¦')", [['Cancel', 'Loading × Cancel']]],
  [".with(_, ['¦'])", [['Cancel', 'Loading × Cancel']]],
  [".with('Idle', '¦')", []],
])('%s marks the tags of the gap', (step, marked) => {
  const { options } = ask('completions', withStep(step))
  expect(options.filter(({ gap }) => gap).map(({ label, gap }) => [label, gap])).toEqual(marked)
})

const gaps = (code) =>
  checker.problems(code).flatMap(({ summary }) => (summary?.title === 'Cases are missing' ? summary.details : []))

test.each([
  '.',
  '.wi',
  '.with()',
  ".with('')",
  ".with('Loading')",
  ".with('Loading', '')",
  ".with('Loading', 'Cancel')",
  ".with('Loading', 'Cancel', ())",
  ".with('Loading', 'Cancel', () => )",
])('the gap is named once beside the unfinished %s', (step) => {
  expect(gaps(withStep(step))).toEqual(['Loading × Cancel'])
})

test('a case with a mistake in its handler fills its gap', () => {
  expect(messages(withStep(".with('Loading', 'Cancel', () => typo)"))).toEqual([expect.stringContaining('typo')])
})

test.each([
  ["const f = (t: T) => match(t).with('a', () => 1)", 1],
  ["function f(t: T) { return match(t).with('a', () => 1) }\nconsole.log(f('a'))", 1],
  ["const f = matcher<T>().with('a', () => 1).with('b', () => 2).exhaustive", 1],
  ['declare const t: T\nmatchN(t, t, t)\nmatch(t).with(_, () => match(t)).exhaustive()', 2],
  ["const open = matcher<T>().with('a', () => 1)\nconst more = open.with('b', () => 2)", 1],
  ["const open = matcher<T>().with('a', () => 1)\nopen.otherwise(() => 2)", 0],
  ["const start = (t: T) => match(t).with('a', () => 1)\nstart('a').with('b', () => 2).exhaustive()", 0],
  ["function start(t: T) { return match(t) }\nstart('a').otherwise(() => 2)", 0],
  ['const kept = { open: matcher<T>() }\nkept.open.otherwise(() => 2)', 0],
  ["'text'.match(/t/); [1].with(0, 2)", 0],
])('%j has %i unclosed matches', (code, count) => {
  const start = "import { _, match, matcher, matchN } from 'match2'\ntype T = 'a' | 'b'\n"
  expect(checker.problems(start + code).map(({ kind }) => kind)).toEqual(Array(count).fill('unclosed'))
})

test('the ts-pattern bridge is checked', () => {
  const code = `import { fromPatterns } from '@match2/adapters/ts-pattern'
    import { matcher } from 'match2'
    import { P } from 'ts-pattern'
    const Kinds = fromPatterns({ Text: P.string, Count: P.number })
    matcher<string | number>().by(Kinds).with('Text', (text) => text.length).exhaustive()`
  expect(checker.problems(code).map(({ summary }) => summary?.details)).toEqual([['Count']])
})

test.each([
  "import { toEffect } from '@match2/adapters/effect'",
  "import { Effect } from 'effect'",
  "import './other.js'",
  "import { readFile } from 'node:fs'",
  'process.exit()',
])('the page says that it lacks what %j needs', (code) => {
  expect(checker.problems(code).map(({ summary }) => summary?.title)).toEqual([expect.stringContaining('lacks')])
})
