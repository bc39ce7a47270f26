import { runInNewContext } from 'node:vm'
import { matcher2, tagOf } from 'match2'
import { expect, test } from 'vitest'
import { fromGuards } from '../index.js'

test('the first guard that fits wins, also for a value from another realm', () => {
  const Values = fromGuards({ Empty: (value) => value.length === 0, List: Array.isArray })
  const values = [[], runInNewContext('[1]'), 'text', null]
  expect(values.map((value) => tagOf(Values, value))).toEqual(['Empty', 'List', undefined, null])
})

test('guards are asked on every call', () => {
  const Doors = fromGuards({ Open: (door) => door.open, Shut: (door) => !door.open })
  const bothOpen = matcher2()
    .by(Doors)
    .with('Open', 'Open', () => true)
    .otherwise(() => false)
  const door = { open: true }
  expect(bothOpen(door, door)).toBe(true)
  door.open = false
  expect(bothOpen(door, door)).toBe(false)
})

test('a guard that is not a function throws at once', () => {
  expect(() => fromGuards({ Horned: undefined })).toThrow(
    new TypeError('In fromGuards(), "Horned" must be a function, not undefined'),
  )
})
