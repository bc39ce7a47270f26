import { family, fromClasses } from '@match2/adapters'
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
const Animals = fromClasses({ Bear, CannibalBear, Fish, Dinosaur }, { base: Animal })
const bears = family(Animals, Bear)

export const eats = matcher2<Animal, Animal>()
  .by(Animals)
  // A subclass overrides one pair, and inherits the rest from its family.
  .with('CannibalBear', bears, () => true)
  .with('Dinosaur', _, () => true)
  .with(bears, 'Fish', () => true)
  .with(bears, bears, () => false)
  .with('Fish', 'Fish', () => true)
  .with('Fish', bears, () => false)
  .with(bears, 'Dinosaur', () => false)
  .with('Fish', 'Dinosaur', () => false)
  .exhaustive()
