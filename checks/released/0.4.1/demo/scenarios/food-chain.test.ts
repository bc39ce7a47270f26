import { expect, test } from 'vitest'
import { Bear, CannibalBear, Dinosaur, eats, Fish } from './food-chain.js'

const prey = [new Bear('bear'), new Fish('fish'), new Dinosaur('dinosaur')]
const menu = (hunter) => prey.filter((each) => eats(hunter, each)).map(({ name }) => name)

test('bears and fish eat fish only, and dinosaurs eat everything', () => {
  expect(prey.map(menu)).toEqual([['fish'], ['fish'], ['bear', 'fish', 'dinosaur']])
})

test('a cannibal bear overrides one pair and inherits the rest', () => {
  const cannibal = new CannibalBear('cannibal')
  expect(menu(cannibal)).toEqual(['bear', 'fish'])
  expect(prey.map((hunter) => eats(hunter, cannibal))).toEqual([false, false, true])
  expect(eats(cannibal, cannibal)).toBe(true)
})
