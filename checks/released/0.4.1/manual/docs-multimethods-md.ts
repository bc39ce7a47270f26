import { multimethod } from '@match2/adapters'

class Animal {
  hungry = false
}
class Bear extends Animal {}
class Fish extends Animal {}
class CannibalBear extends Bear {}

const eats = multimethod<Animal, Animal, boolean>()
eats.define(Animal, Animal, () => false).define(Bear, Fish, () => true)
eats.define(CannibalBear, Bear, (hunter, _prey, next) => hunter.hungry || next())

eats(new CannibalBear(), new Fish()) // => true
eats(new CannibalBear(), new Bear()) // => false

// Next block
const meets = multimethod<Animal, Animal, string>()
  .define(Bear, Animal, () => 'growls')
  .define(Animal, Bear, () => 'flees')

meets.audit([Bear, Fish]) // => { missing: [[Fish, Fish]], ambiguous: [[Bear, Bear]] }
meets(new Bear(), new Bear()) // throws Define (Bear, Bear) to settle it

meets.define(Bear, Bear, () => 'wrestles')
meets(new Bear(), new Bear()) // => 'wrestles'
