import { ChangeSet, Text } from '@codemirror/state'
import { expect, test } from 'vitest'
import { gatherDeclarations } from '../plugin/declarations.js'
import { createChecker } from './checker.js'

const checker = createChecker(gatherDeclarations())
const IMPORTS =
  "import { fromClasses } from '@match2/adapters'\nimport { match, matcher, matcher2, type Variants } from 'match2'\n"

/** The code with its new variant, or the reason why it has none. */
function grown(declarations, chain = 'matcher<T>()') {
  const ending = `\n;${chain}`
  const code = IMPORTS + declarations + ending
  const { changes, refusal } = checker.addVariant(code, ['New', 'Next'])
  if (refusal) return refusal
  const after = String(ChangeSet.of(changes, code.length).apply(Text.of(code.split('\n'))))
  return after.slice(IMPORTS.length, -ending.length)
}

/** What is between « and » is to be added. */
function expectAddition(marked, chain) {
  expect(grown(marked.replace(/«[^»]*»/g, ''), chain)).toBe(marked.replace(/[«»]/g, ''))
}

test.each([
  "type T = 'a' | 'b'« | 'New'»",
  "export type T = 'a' | null« | 'New'»; f()",
  "type T =\n  | 'a'\n  | 'b'«\n  | 'New'» // last\nf()",
  "type Id = string | number\ntype T = 'a' | 'b'« | 'New'»",
  "// type U = 'x' | 'y'\ntype T = 'a' | 'b'« | 'New'»",
  "type Unrelated = 'x' | 'y'\nenum Other { X }\ntype T = 'a' | 'b'« | 'New'»",
  "type T = 'a' | 'New'« | 'Next'»",
  "type T = 'Next' | 'New'« | 'New2'»",
  "enum T { A = 'a', B = 'b'«, New = 'New'» }",
  'enum T {\n  A,\n  B«,\n  New»,\n}',
  'type T = Variants<{ A: {}; B: { n: 1 }«; New: {}» }>',
  'type T = Variants<{\n  A: {}«\n  New: {}»\n}>',
  "interface T { _tag: 'a' | 'b'« | 'New'» }",
  "class A { readonly _tag = 'A' }\nclass B { readonly _tag = 'B' }\ntype T = A | B« | { _tag: 'New' }»",
])('%j', (marked) => {
  expectAddition(marked)
})

test.each([
  "type T = { size: number; kind: 'a' } | { kind: 'b' }« | { kind: 'New' }»",
  "interface A { kind: 'a' }\ninterface B { kind: 'b' }\ntype T = A | B« | { kind: 'New' }»",
  "type T = { 'kind': 'a' } | { 'kind': 'b' }« | { 'kind': 'New' }»",
  "type T = { id: string; kind: 'a' } | { id: string; kind: 'b' }« | { id: string; kind: 'New' }»",
  "type T = { v: 1; kind: 'a' } | { v: 1; kind: 'b' }« | { v: 1; kind: 'New' }»",
  "type Size = 's' | 'm'\ntype T = { kind: 'a'; size: Size } | { kind: 'b' }« | { kind: 'New' }»",
  "enum K { A, B }\ntype T = { kind: K.A } | { kind: K.B }« | { kind: 'New' }»",
])('by kind: %j', (marked) => {
  expectAddition(marked, "matcher<T>().by('kind')")
})

test.each([
  [
    'class Z {}\nclass A extends Z { n = 1 }«\nclass New extends Z { n = 1 }»\nconst C = fromClasses({ A«, New», }, { base: Z })',
    'Z',
  ],
  [
    'class Z {}\nclass A extends Z {}«\nclass New extends Z {}»\nconst C = fromClasses({ Key: A«, New» }, { base: Z })',
    'Z',
  ],
  [
    'class A { a = 1 }\nclass B { b = 1 }«\nclass New { b = 1 }»\ntype T = A | B« | New»\nconst C = fromClasses({ A, B«, New» })',
    'T',
  ],
])('by class: %j', (marked, type) => {
  expectAddition(marked, `matcher<${type}>().by(C)`)
})

test('the type of an inline match is found through its value', () => {
  const marked = "type Other = 'x' | 'y'\ndeclare const light: { colour: 'red' | 'green'« | 'New'» }"
  expectAddition(marked, "match(light.colour).with('red', () => 0).exhaustive()")
})

test.each([
  ['type T =', '', 'syntax error'],
  ["type T = 'a' | 'b'", '', 'no match'],
  ["type Unrelated = 'a' | 'b'", 'matcher2<boolean, boolean>()', 'found no union'],
  ["type Unrelated = 'a' | 'b'\ntype T = keyof { a: 1; b: 2 }", 'matcher<T>()', 'found no union'],
  ['class A extends Map {}', 'matcher<Map<1, 1>>().by(fromClasses({ Map }))', 'found no union'],
])('%j with %j is refused', (declarations, chain, reason) => {
  expect(grown(declarations, chain)).toContain(reason)
})
