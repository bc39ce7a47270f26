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
  ['const a: string = 1; f(', ["')' expected."]],
  ["import { x } from 'effect'", [expect.stringContaining("Cannot find module 'effect'")]],
  ['/// <reference lib="dom" />', [expect.stringContaining('lib.dom.d.ts')]],
  ['/// <reference path="./gone.ts" />', [expect.stringContaining('gone.ts')]],
])('%j gets its errors', (code, expected) => {
  expect(messages(code)).toEqual(expected)
})
