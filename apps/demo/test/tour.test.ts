import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

test('the built tour makes fifteen stops, and prints the pair grid', { timeout: 30_000 }, () => {
  const output = execFileSync(process.execPath, ['build/tour.js'], { encoding: 'utf8' })
  expect(output.match(/^\d+\. /gm)).toHaveLength(15)
  expect(output).toMatch(/Rect +5~ +2 +8 +9/)
  expect(output).toMatch(/READMEs .* differ in \d+ places/)
  expect(output.match(/as neverthrow$/gm)).toHaveLength(4)
})
