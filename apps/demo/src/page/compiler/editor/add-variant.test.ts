import { ChangeSet, Text } from '@codemirror/state'
import { expect, test } from 'vitest'
import { addVariant } from './add-variant.js'

function grown(code) {
  const changes = addVariant(code, ['New', 'Next'])
  return changes && String(ChangeSet.of(changes, code.length).apply(Text.of(code.split('\n'))))
}

test.each([
  ["type T = 'a' | 'b'", "type T = 'a' | 'b' | 'New'"],
  ["export type T = 'a' | null; f()", "export type T = 'a' | null | 'New'; f()"],
  ["type T =\n  | 'a'\n  | 'b' // last\nf()", "type T =\n  | 'a'\n  | 'b'\n  | 'New' // last\nf()"],
  [
    "type T = { size: number; kind: 'a' } | { kind: 'b' }",
    "type T = { size: number; kind: 'a' } | { kind: 'b' } | { kind: 'New' }",
  ],
  ["type Id = string | number\ntype T = 'a' | 'b'", "type Id = string | number\ntype T = 'a' | 'b' | 'New'"],
  ["// type U = 'x' | 'y'\ntype T = 'a' | 'b'", "// type U = 'x' | 'y'\ntype T = 'a' | 'b' | 'New'"],
  ["type T = 'a' | 'New'", "type T = 'a' | 'New' | 'Next'"],
  ["type T = 'Next' | 'New'", "type T = 'Next' | 'New' | 'New2'"],
  [
    'class A extends Z { n = 1 }\nfromClasses({ A, })',
    'class A extends Z { n = 1 }\nclass New extends Z { n = 1 }\nfromClasses({ A, New, })',
  ],
  ['class A {}\nfromClasses({ Key: A })', 'class A {}\nclass New {}\nfromClasses({ Key: A, New })'],
  [
    'class Z {}\nclass A extends Z {}\nfromClasses({ A, Z })',
    'class Z {}\nclass New {}\nclass A extends Z {}\nfromClasses({ A, Z, New })',
  ],
])('%j gets a variant', (before, after) => {
  expect(grown(before)).toBe(after)
})

test.each([
  '',
  'type T =',
  'type Id = string | number',
  'fromClasses({ Map })',
  'class A extends Map {}\nfromClasses({ Map })',
])('%j has no place for one', (code) => {
  expect(grown(code)).toBeUndefined()
})
