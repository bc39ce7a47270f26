import { multimethod } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { Animal, Bear, Cub, Dinosaur } from '../animals.fixture.js'

const eats = multimethod<Animal, Animal, boolean>()
  .define(Animal, Animal, () => false)
  .define(Dinosaur, Cub, (dinosaur, cub, next) => (dinosaur.teeth > 0 && cub.playful) || next())
  .either(Cub, Bear, (cub) => cub.playful, { flip: (result) => !result })
expectTypeOf(eats(new Bear(), new Cub())).toEqualTypeOf<boolean>()
expectTypeOf(eats.audit([Cub], [Dinosaur]).missing).toEqualTypeOf<[typeof Cub, typeof Dinosaur][]>()

// @ts-expect-error The multimethod does not take this class here
eats.define(Date, Bear, () => true)
// @ts-expect-error 'number' is not assignable to type 'boolean'
eats.define(Bear, Bear, () => 1)
// @ts-expect-error Types of parameters 'cub' and 'a' are incompatible
eats.define(Bear, Bear, (cub: Cub) => cub.playful)
// @ts-expect-error is not assignable
eats(new Bear(), 1)

const feed = multimethod<Cub | Dinosaur, number, void>().define(Animal, Number, (animal, kg) => {
  expectTypeOf(animal).toEqualTypeOf<Cub | Dinosaur>()
  expectTypeOf(kg).toEqualTypeOf<number>()
})
// @ts-expect-error The multimethod does not take this class here
feed.either(Cub, Number, () => {})
