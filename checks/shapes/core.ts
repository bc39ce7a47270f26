// A value of each type of core that a user's declaration file spells out. The API report shows what it writes.
import { _, type Adapter, is, match, matcher, partition, tagged, typeOf, union } from '@match2/core'

export type Shape = { _tag: 'Dot' } | { _tag: 'Box'; fill: 'none' | 'solid' }
export declare class Cat {}
export declare class Crate<T> {
  content: T
}
declare const Cargo: Adapter<{ Cat: Cat; Crate: Crate<unknown> }, Cat, never, never, unknown, typeof Crate>

export const Shape = union<Shape>().of('Dot', 'Box')
export const table = { [_]: 0 }

export const start = matcher<Shape, [scale: number]>()
export const pinned = start.returns<number>().with('Dot', () => 0)
export const shared = matcher<{ on: boolean }>().by('on')
export const classes = matcher<Cat | { id: 1 }>().by(Cargo)
export const keys = matcher<Shape>().by('_tag', 'fill')
export const generic = <S extends Shape>(shape: S) => match(shape).with('Dot', () => 0)

export const isDot = is(Shape, 'Dot')
export const isCrate = is(Cargo, 'Crate')
export const parts = partition(Shape, [] as Shape[])
export const boxed = tagged(Cargo, new Cat())
export const Kinds = typeOf
