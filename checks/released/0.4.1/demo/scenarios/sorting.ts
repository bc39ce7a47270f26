import { fromClasses } from '@match2/adapters'
import { is, partition } from 'match2'

export abstract class Product {
  constructor(readonly name: string) {}
}
export class Car extends Product {
  readonly wheels = 4
}
export class Boat extends Product {
  readonly sails = 1
}
export class Plane extends Product {
  readonly engines = 2
}

const Products = fromClasses({ Car, Boat, Plane }, { base: Product })

export function sortOutput(output: Iterable<Product>): { Car: Car[]; Boat: Boat[]; Plane: Plane[] } {
  return partition(Products, output)
}

export abstract class Exhibit {
  constructor(readonly title: string) {}
}
export class Sculpture extends Exhibit {}
export class Painting extends Exhibit {
  constructor(
    title: string,
    readonly medium: string,
  ) {
    super(title)
  }
}

const Exhibits = fromClasses({ Painting, Sculpture }, { base: Exhibit })

export function paintings(museum: readonly Exhibit[]): string[] {
  return museum.filter(is(Exhibits, 'Painting')).map(({ title, medium }) => `${title} (${medium})`)
}
