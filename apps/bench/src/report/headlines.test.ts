import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { pagesFrom, RECORD } from './headlines.js'

const record = readFileSync(RECORD, 'utf8')

test('the manual and the README have the figures of the record', () => {
  for (const [page, text] of pagesFrom(record)) expect(readFileSync(page, 'utf8')).toBe(text)
})

test('they follow a change to it', () => {
  const changed = record.replace(/(?<=with the build plug-in, time against the nested switch \| ).*/, '4.44x | 12.3x |')
  const [[, manual], [, readme]] = pagesFrom(changed)
  expect(manual).toContain('| 4.44x | 12.3x |')
  expect(readme).toContain('takes 4.4 to 12 times as long')
})
