export abstract class Animal {
  name = ''
}
export class Bear extends Animal {}
export class Fish extends Animal {}
export class Dinosaur extends Animal {
  teeth = 60
}
export class Cub extends Bear {
  playful = true
}
