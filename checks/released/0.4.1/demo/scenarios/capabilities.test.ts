import { expect, test } from 'vitest'
import { Beetle, Cat, Frog, horns, Rhinoceros, tails } from './capabilities.js'

test('only those with a capability are handled, and the rhinoceros has both', () => {
  const zoo = [new Beetle(), new Cat(), new Frog(), new Rhinoceros()]
  expect(horns(zoo)).toEqual(['beetle: 1', 'rhinoceros: 2'])
  expect(tails(zoo)).toEqual(['cat: 30 cm', 'rhinoceros: 70 cm'])
})
