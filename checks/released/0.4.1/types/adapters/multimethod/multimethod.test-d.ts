import { multimethod } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { Animal, Bear, Cub, Dinosaur } from '../animals.fixture.js'

const eats = multimethod<Animal, Animal, boolean>()
  .define(Animal, Animal, () => false)
  .define(Dinosaur, Cub, (dinosaur, cub, next) => (dinosaur.teeth > 0 && cub.playful) || next())
  .either(Cub, Bear, (cub) => cub.playful, { flip: (result) => !result })
expectTypeOf(eats(new Bear(), new Cub())).toEqualTypeOf<boolean>()
expectTypeOf(eats.audit([Cub], [Dinosaur]).missing).toEqualTypeOf<[typeof Cub, typeof Dinosaur][]>()

// @ts-ignore
eats.define(Date, Bear, () => true)
// @ts-ignore
eats.define(Bear, Bear, () => 1)
// @ts-ignore
eats.define(Bear, Bear, (cub: Cub) => cub.playful)
// @ts-ignore
eats(new Bear(), 1)

const feed = multimethod<Cub | Dinosaur, number, void>().define(Animal, Number, (animal, kg) => {
  expectTypeOf(animal).toEqualTypeOf<Cub | Dinosaur>()
  expectTypeOf(kg).toEqualTypeOf<number>()
})
// @ts-ignore
feed.either(Cub, Number, () => {})
