import { fromGuards } from '@match2/adapters'
import { is } from 'match2'

interface Horned {
  readonly horns: number
}
interface Tailed {
  readonly tailCm: number
}

export abstract class Animal {
  abstract readonly name: string
}
export class Beetle extends Animal implements Horned {
  readonly name = 'beetle'
  readonly horns = 1
}
export class Cat extends Animal implements Tailed {
  readonly name = 'cat'
  readonly tailCm = 30
}
export class Rhinoceros extends Animal implements Horned, Tailed {
  readonly name = 'rhinoceros'
  readonly horns = 2
  readonly tailCm = 70
}
export class Frog extends Animal {
  readonly name = 'frog'
}

// A value has one tag, and the first guard that fits gives it. So the overlap comes first.
const Capabilities = fromGuards({
  Both: (animal: Animal): animal is Animal & Horned & Tailed => 'horns' in animal && 'tailCm' in animal,
  Horned: (animal: Animal): animal is Animal & Horned => 'horns' in animal,
  Tailed: (animal: Animal): animal is Animal & Tailed => 'tailCm' in animal,
})

export function horns(animals: readonly Animal[]): string[] {
  return animals.filter(is(Capabilities, ['Horned', 'Both'])).map(({ name, horns }) => `${name}: ${horns}`)
}

export function tails(animals: readonly Animal[]): string[] {
  return animals.filter(is(Capabilities, ['Tailed', 'Both'])).map(({ name, tailCm }) => `${name}: ${tailCm} cm`)
}
