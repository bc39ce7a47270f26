import { expect, test } from 'vitest'
import { Boat, Car, Painting, Plane, paintings, Sculpture, sortOutput } from './sorting.js'

test('one pass gives three lists', () => {
  const [car, boat, plane, van] = [new Car('a'), new Boat('b'), new Plane('c'), new Car('d')]
  expect(sortOutput([car, boat, plane, van].values())).toEqual({ Car: [car, van], Boat: [boat], Plane: [plane] })
})

test('a museum lists only its paintings', () => {
  expect(paintings([new Sculpture('a'), new Painting('b', 'oil')])).toEqual(['b (oil)'])
})
