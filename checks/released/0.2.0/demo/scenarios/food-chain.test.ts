import { expect, test } from 'vitest'
import { Bear, CannibalBear, Dinosaur, eats, eatsInWinter, Fish } from './food-chain.js'

const prey = [new Bear('bear'), new Fish('fish'), new Dinosaur('dinosaur')]
const menu = (rule, hunter) => prey.filter((each) => rule(hunter, each)).map(({ name }) => name)

test('bears and fish eat fish only, and dinosaurs eat everything', () => {
  expect(prey.map((hunter) => menu(eats, hunter))).toEqual([['fish'], ['fish'], ['bear', 'fish', 'dinosaur']])
})

test('a cannibal bear overrides one pair and inherits the rest', () => {
  const cannibal = new CannibalBear('cannibal')
  expect(menu(eatsInWinter, cannibal)).toEqual(['bear', 'fish'])
  expect(prey.map((hunter) => eatsInWinter(hunter, cannibal))).toEqual([false, false, true])
})
