// biome-ignore-all lint/suspicious/noExplicitAny: a generic class is asked about as its `prototype` has it
import { expectTypeOf } from 'expect-type'
import type { Descends, IsClass, IsSameGeneric } from './descent.js'

declare class Animal {
  name: string
}
declare class Bear extends Animal {}
declare class Fish extends Animal {}
declare class Cub extends Bear {
  age: number
}
declare class Boat {
  name: string
  sails: number
}
declare class Tame {
  name: string
  owner?: string
}
declare class None {}
declare class NotFound extends Error {}
declare class Box<T> {
  value: T
}
declare class Twin<T> {
  value: T
}
declare class Cached<T> extends Box<T> {}
declare class Cell<T> {
  change: (value: T) => T
}
declare class Slider<T> extends Cell<T> {}
declare class Sink<T> {
  put: (value: T) => void
}
declare class Drain<T> extends Sink<T> {}
interface Named {
  name: string
}

type Yes =
  | Descends<Bear, Bear>
  | Descends<Bear, Animal>
  | Descends<Cub, Animal>
  | Descends<Cached<1>, Box<any>>
  | Descends<Cell<1>, Cell<any>>
  | Descends<Sink<1>, Sink<any>>
  | Descends<Slider<any>, Cell<any>>
  | Descends<Map<1, 1>, Map<any, any>>
  | Descends<TypeError, Error>
expectTypeOf<Yes>().toEqualTypeOf<true>()

type No =
  | Descends<Animal, Bear>
  | Descends<Fish, Bear>
  | Descends<Boat, Animal>
  | Descends<Boat, Tame>
  | Descends<Bear, Cub>
  | Descends<Bear, None>
  | Descends<Twin<1>, Box<any>>
  | Descends<Box<1>, Cached<any>>
  | Descends<Sink<any>, Drain<any>>
  | Descends<Error, NotFound>
  | Descends<Error, TypeError>
  | Descends<Error, None>
expectTypeOf<No>().toEqualTypeOf<false>()

expectTypeOf<Descends<Named, Bear>>().toEqualTypeOf<boolean>()
expectTypeOf<Descends<Bear, Named>>().toEqualTypeOf<boolean>()
expectTypeOf<Descends<Readonly<Bear>, Bear>>().toEqualTypeOf<boolean>()
expectTypeOf<Descends<NotFound, Error>>().toEqualTypeOf<boolean>()
expectTypeOf<Descends<Slider<1>, Cell<any>>>().toEqualTypeOf<boolean>()

expectTypeOf<IsClass<None> | IsClass<Bear> | IsClass<Box<1>>>().toEqualTypeOf<true>()
type NoClasses = IsClass<{}> | IsClass<Named> | IsClass<Error> | IsClass<Bear & Named> | IsClass<Readonly<Bear>>
expectTypeOf<NoClasses>().toEqualTypeOf<false>()

expectTypeOf<IsSameGeneric<Box<1>, Box<any>>>().toEqualTypeOf<true>()
expectTypeOf<IsSameGeneric<Twin<1>, Box<any>> | IsSameGeneric<Fish, Bear>>().toEqualTypeOf<false>()
