import { parse } from 'postcss'
import { expect, test } from 'vitest'
import { format, minify } from './foreign-classes.js'

test('built-in values nest in each other', () => {
  const value = [new Map([[new Date(0), [1234.5, 7n]]]), new Error('a', { cause: [null, 'b'] })]
  expect(format(value)).toBe('[{1970-01-01 => [1,234.5, 7n]}, failed: a ([null, b])]')
})

test("a later subclass gets its nearest ancestor's format", () => {
  class Timeout extends RangeError {}
  class Registry extends Map {}
  expect(format(new Registry([[1, new Timeout('late')]]))).toBe('{1 => failed: late}')
})

test("a stylesheet is rendered through postcss's own classes", () => {
  const sheet = parse('@import "a.css";\n/* note */\n@media print {\n h1, h2 { color: red !important; margin: 0 }\n}')
  expect(minify(sheet)).toBe('@import "a.css";@media print{h1,h2{color:red!important;margin:0;}}')
})
