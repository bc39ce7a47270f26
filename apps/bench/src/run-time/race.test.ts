import { expect, test } from 'vitest'
import { CONTENDERS } from './contenders.js'
import { FAMILIES } from './families.js'
import { HEATS } from './many.js'
import { race } from './race.js'
import { UNTAGGED } from './untagged.js'

const ONCE = { calls: 64, rounds: 1, milliseconds: 0 }

test('all contenders run, and give the same results', async () => {
  expect([...(await race(CONTENDERS, 4, ONCE)).keys()]).toEqual(CONTENDERS.map(({ name }) => name))
})

test('so do larger families', async () => {
  const heat = [CONTENDERS.find(({ name }) => name === 'switch by type'), ...FAMILIES]
  expect((await race(heat, 16, ONCE)).size).toBe(heat.length)
})

test('so do those on more values, on several keys and on values with no tag', async () => {
  for (const heat of [...HEATS, ...UNTAGGED]) expect((await race(heat, 2, ONCE)).size).toBe(heat.length)
})

test('a contender with other results stops the race', async () => {
  const wrong = { name: 'wrong', source: (table) => `${table.objects()}\nconst dispatch = () => 1` }
  await expect(race([CONTENDERS[0], wrong], 4, ONCE)).rejects.toThrow('wrong gives other results')
})
