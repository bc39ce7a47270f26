import type { Tag } from '../tags/tag.js'
import type { IsTypeLiteral } from './overlap.js'

/**
 * The part of a type that a pattern or schema takes. The compiler lets a string pass as `{ length: number }` and a
 * function as `{ name: string }`, at any depth, and those tests do not. `Depth` ends a recursive type.
 */
export type ObjectsOnly<Shape, Depth extends 0[] = []> = unknown extends Shape
  ? Shape
  : Depth['length'] extends 6
    ? Shape
    : Shape extends Tag
      ? Shape
      : IsTypeLiteral<Shape> extends true
        ? [keyof Shape] extends [never]
          ? Shape
          : Parts<Shape, Depth> & object & NoFunction
        : Shape & object & Contents<Shape, Depth>

type Parts<Shape, Depth extends 0[]> = { [Key in keyof Shape]: ObjectsOnly<Shape[Key], [...Depth, 0]> }

type Contents<Shape, Depth extends 0[]> = Shape extends readonly unknown[]
  ? Parts<Shape, Depth>
  : Shape extends ReadonlyMap<infer Key, infer Item>
    ? Iterable<Parts<[Key, Item], Depth>>
    : Shape extends ReadonlySet<infer Item>
      ? Iterable<ObjectsOnly<Item, [...Depth, 0]>>
      : unknown

interface NoFunction {
  readonly [Symbol.hasInstance]?: never
}
