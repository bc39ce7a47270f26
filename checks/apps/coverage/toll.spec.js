import { writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { seen } from '../common/count.js'
import { toll } from './toll.js'

test('every case', () => {
  expect([toll('bus', 'peak'), toll('bus', 'day'), toll('bus', 'night'), toll('van', 'day')]).toEqual([3, 2, 1, 0])
  writeFileSync('seen.json', JSON.stringify(seen))
})
