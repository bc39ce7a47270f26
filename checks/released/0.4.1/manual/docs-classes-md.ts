import { family, fromClasses } from '@match2/adapters'
import { _, type Adapter, match, match2, matcher, tagOf } from 'match2'

abstract class Animal {
  name = ''
}
class Bear extends Animal {}
class Fish extends Animal {}
class Dinosaur extends Animal {}

const Animals = fromClasses({ Bear, Fish, Dinosaur }, { base: Animal })

const eats = (hunter: Animal, prey: Animal) =>
  match2(hunter, prey)
    .by(Animals)
    .with('Dinosaur', _, () => true)
    .with(['Bear', 'Fish'], 'Fish', () => true)
    .with(['Bear', 'Fish'], ['Bear', 'Dinosaur'], () => false)
    .exhaustive()

eats(new Bear(), new Fish()) // => true

// Next block
class Cub extends Bear {}

tagOf(Animals, new Cub()) // => 'Bear'
tagOf(fromClasses({ Bear, Cub }), new Cub()) // => 'Cub'
tagOf(fromClasses({ Keyed: [Map, WeakMap], Number }), 1) // => 'Number'
tagOf(Animals, structuredClone(new Bear())) // => undefined

// Next block
class NotFound extends Error {}

const advice = matcher<Error>()
  .by(fromClasses({ NotFound }))
  .with('NotFound', () => 'Check the address')

// @ts-expect-error Cases are missing
advice.exhaustive()

// Next block
function describe(button: HTMLButtonElement, event: MouseEvent) {
  const Elements = fromClasses({ Element, HTMLElement })
  const Events = fromClasses({ MouseEvent, PointerEvent })

  // @ts-expect-error Cases are missing", "Element">
  match(button).by(Elements).with('HTMLElement', () => 'html').exhaustive()
  // @ts-expect-error Cases are missing", "PointerEvent">
  match(event).by(Events).with(family(Events, MouseEvent), () => 'mouse').exhaustive()

  return match(event).by(Events).with(['MouseEvent', 'PointerEvent'], () => 'mouse').exhaustive()
}

// Next block
class Donkey extends Animal {}

eats(new Dinosaur(), new Donkey()) // => true
eats(new Bear(), new Donkey()) // throws No case for "Bear" × untagged Donkey

// Next block
export const Bears: Adapter<{ Bear: Bear }, { name: string }> = fromClasses<{ name: string }>().of({ Bear })

// Next block
class Timeout {
  declare readonly code: 'ETIMEDOUT'

  static [Symbol.hasInstance](value: { code?: unknown }) {
    return value.code === 'ETIMEDOUT'
  }
}
const Faults = fromClasses({ Error, Timeout })

tagOf(Faults, Object.assign(new TypeError(), { code: 'ETIMEDOUT' })) // => 'Timeout'
tagOf(Faults, new TypeError()) // => 'Error'

// Next block
const Reloaded = class Fish extends Animal {}

eats(new Bear(), new Reloaded()) // throws A listed class has the same name, Fish
