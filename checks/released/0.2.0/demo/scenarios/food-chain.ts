import { fromClasses, multimethod } from '@match2/adapters'
import { _, matcher2 } from 'match2'

// All of these have one shape, so only their classes tell them apart.
export abstract class Animal {
  constructor(readonly name: string) {}
}
export class Bear extends Animal {}
export class Fish extends Animal {}
export class Dinosaur extends Animal {}
export class Donkey extends Animal {}
export class CannibalBear extends Bear {}

// List Donkey here, and `eats` stops compiling until its new pairs have a case.
const Animals = fromClasses({ Bear, Fish, Dinosaur }, { base: Animal })

export const eats = matcher2<Animal, Animal>()
  .by(Animals)
  .with('Dinosaur', _, () => true)
  .with(['Bear', 'Fish'], 'Fish', () => true)
  .with(['Bear', 'Fish'], ['Bear', 'Dinosaur'], () => false)
  .exhaustive()

/** A subclass overrides one pair, and inherits the rest. */
export const eatsInWinter = multimethod<Animal, Animal, boolean>()
  .define(Animal, Animal, eats)
  .define(CannibalBear, Bear, () => true)
