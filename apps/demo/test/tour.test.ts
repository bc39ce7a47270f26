import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

test('the built tour makes eighteen stops, and prints the pair grid', () => {
  const output = execFileSync(process.execPath, ['build/tour.js'], { encoding: 'utf8' })
  expect(output.match(/^\d+\. /gm)).toHaveLength(18)
  expect(output).toMatch(/Rect +5~ +2 +8 +9/)
  expect(output).toMatch(/skip +no such page; the page was removed/)
  expect(output).toMatch(/error +idle +2 older items: Timeout/)
  expect(output).toContain('$.sizes[2] added: 3')
  expect(output).toMatch(/READMEs .* differ in \d+ places/)
  expect(output.match(/as neverthrow$/gm)).toHaveLength(4)
})
