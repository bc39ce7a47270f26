import { expectTypeOf } from 'expect-type'
import type { IsItself, IsSame } from './checks.js'

declare class Bear {}
declare class Fish {}
declare class Cell<T> {
  value: T
}

expectTypeOf<IsSame<Bear, Fish>>().toEqualTypeOf<true>()
// biome-ignore lint/suspicious/noExplicitAny: `any` is what is tested
expectTypeOf<IsSame<Cell<any>, Cell<number>>>().toEqualTypeOf<false>()

expectTypeOf<IsItself<Bear, Bear>>().toEqualTypeOf<true>()
expectTypeOf<IsItself<Fish, Bear>>().toEqualTypeOf<false>()
