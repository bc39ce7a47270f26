import { expect, test } from 'vitest'
import { seen } from '../common/count.js'
import { toll } from './toll.js'

test('every case', () => {
  expect([toll('bus', 'peak'), toll('bus', 'day'), toll('bus', 'night'), toll('van', 'day')]).toEqual([3, 2, 1, 0])
  console.log(`steps in the library: ${seen.library}`)
})
