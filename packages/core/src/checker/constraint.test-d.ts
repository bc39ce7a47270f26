import { expectTypeOf } from 'expect-type'
import type { Constraint, IsGeneric, KnownKeysOf, OrConstraint, UnionPart } from './constraint.js'

type Circle = { _tag: 'Circle'; r: number }
type Dot = { _tag: 'Dot' }

expectTypeOf<Constraint<Circle | Dot, 'now'>>().toEqualTypeOf<Circle | Dot>()
expectTypeOf<IsGeneric<Circle | Dot, 'now'>>().toEqualTypeOf<false>()

export function generic<S extends Circle | Dot, T>() {
  expectTypeOf<Constraint<S, 'now'>>().toEqualTypeOf<Circle | Dot>()
  expectTypeOf<Constraint<T, 'now'>>().toEqualTypeOf<unknown>()
  expectTypeOf<Constraint<T extends string ? 1 : 2, 'now'>>().toEqualTypeOf<1 | 2>()

  expectTypeOf<IsGeneric<S | null, 'now'>>().toEqualTypeOf<true>()
  expectTypeOf<IsGeneric<S[], 'now'>>().toEqualTypeOf<false>()
  expectTypeOf<OrConstraint<S | null, 'now'>>().toEqualTypeOf<Circle | Dot | null>()

  expectTypeOf<keyof KnownKeysOf<Readonly<S>, 'now'>>().toEqualTypeOf<'_tag'>()
  expectTypeOf<KnownKeysOf<T, 'now'>>().toEqualTypeOf<unknown>()

  expectTypeOf<UnionPart<S | null, 'known', 'now'>>().toEqualTypeOf<null>()
  expectTypeOf<UnionPart<S, 'known', 'now'>>().toEqualTypeOf<never>()
  return (part: UnionPart<S | null, 'generic', 'now'>, whole: S): [S, typeof part] => [part, whole]
}
