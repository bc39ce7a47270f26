// The types that generated matches are made of, each with values that are of that type.

export const DECLARATIONS = `
  class Box<T> { constructor(readonly value: T) {} }
  class Twin<T> { constructor(readonly value: T) {} }
  class Cached<T> extends Box<T> { age = 0 }
  class Cell<T> { constructor(public held: T, public onChange: (held: T) => void = () => {}) {} }
  abstract class Animal { name = '' }
  class Bear extends Animal { legs = 4 }
  class Wolf extends Animal { legs = 4 }
  class Cub extends Bear { playful = true }
  class Fish extends Animal { fins = 7 }
  class Eel extends Fish { volts = 600 }
  class None {}
  interface Job { run(): void }
  class Backup implements Job { #done = false; run() { this.#done = !this.#done } }
  class Restore implements Job { #done = false; run() { this.#done = !this.#done } }`

/** A subclass comes before its parent, as in a correct ladder. */
export const CLASSES = [
  'Cached',
  'Twin',
  'Box',
  'Cell',
  'Cub',
  'Bear',
  'Wolf',
  'Eel',
  'Fish',
  'Backup',
  'Restore',
  'Map',
  'Date',
  'None',
]

export const GENERIC = {
  Twin: '<unknown>',
  Cached: '<unknown>',
  Box: '<unknown>',
  Cell: '<any>',
  Map: '<unknown, unknown>',
}

const bears = ['new Bear()', 'new Cub()']
const fish = ['new Fish()', 'new Eel()']

export const INSTANCES = {
  'Box<number>': ['new Box(1)', 'new Cached(1)'],
  'Box<string>': ["new Box('a')", "new Cached('a')"],
  'Twin<bigint>': ['new Twin(1n)'],
  'Cached<boolean>': ['new Cached(true)'],
  'Cell<number>': ['new Cell(1)'],
  'Map<string, number>': ['new Map<string, number>()'],
  Animal: [...bears, ...fish, 'new Wolf()'],
  Bear: bears,
  Wolf: ['new Wolf()'],
  Cub: ['new Cub()'],
  Fish: fish,
  Eel: ['new Eel()'],
  'Fish & { id: 1 }': fish.map((each) => `Object.assign(${each}, { id: 1 as const })`),
  Job: ['new Backup()', 'new Restore()', '{ run() {} }'],
  Backup: ['new Backup()'],
  None: ['new None()'],
  Date: ['new Date()'],
  '{ on: boolean }': ['{ on: true }'],
  "'idle'": ["'idle'"],
  number: ['1'],
  null: ['null'],
}

export const TAGGED = {
  "{ type: 'a'; a: 1 }": ["{ type: 'a', a: 1 }"],
  "{ type: 'a'; other: 1 }": ["{ type: 'a', other: 1 }"],
  "{ type: 'b' | 'c'; n: 2 }": ["{ type: 'b', n: 2 }", "{ type: 'c', n: 2 }"],
  "{ type?: 'c' | 1; m: 3 }": ['{ m: 3 }', "{ type: 'c', m: 3 }", '{ type: 1, m: 3 }'],
  '{ type: boolean }': ['{ type: true }', '{ type: false }'],
  "{ type: null; box: Box<'x'> }": ["{ type: null, box: new Box<'x'>('x') }"],
}
