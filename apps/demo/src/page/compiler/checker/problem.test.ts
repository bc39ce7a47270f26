import { expect, test } from 'vitest'
import { noteOf, summarise } from './problem.js'

test.each([
  ['Type \'CompileError<"Gaps", "A × B" | "B × A">\' has no call signatures', 'Gaps: A × B, B × A'],
  ['CompileError<"Gaps", "a \\"b\\" > c | d">', 'Gaps: a "b" > c | d'],
  ['CompileError<"Too late", "">', 'Too late'],
  ['CompileError<"Gaps", "1" | "2" | "3" | "4" | "5" | "6" | "7">', 'Gaps: 1, 2, 3, 4, and 3 more'],
])('%s is noted as %s', (message, note) => {
  expect(noteOf(summarise(message))).toBe(note)
})

test("the compiler's own errors have no summary", () => {
  expect(summarise('Type \'"a"\' is not assignable')).toBeUndefined()
})
