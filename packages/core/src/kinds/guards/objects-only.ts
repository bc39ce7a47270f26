import type { IsGeneric } from '../../checker/constraint.js'
import type { IsTypeLiteral } from '../../facts/overlap.js'
import type { Tag } from '../../tags/tag.js'

/**
 * The part of a type that a pattern or schema takes. The compiler lets a string pass as `{ length: number }` and a
 * function as `{ name: string }`, at any depth, and those tests do not. `Depth` ends a recursive type.
 */
export type ObjectsOnly<Shape, Now, Depth extends 0[] = []> =
  IsGeneric<Shape, Now> extends true
    ? Shape
    : unknown extends Shape
      ? Shape
      : Depth['length'] extends 6
        ? Shape
        : Shape extends NoObject
          ? Shape
          : IsTypeLiteral<Shape> extends true
            ? [keyof Shape] extends [never]
              ? Shape
              : FieldsObjectsOnly<Shape, Now, Depth> & object & NoFunction
            : Shape & object & Contents<Shape, Now, Depth>

// biome-ignore lint/suspicious/noConfusingVoidType: it is the type of `Schema.Void`
type NoObject = Tag | Function | void

type FieldsObjectsOnly<Shape, Now, Depth extends 0[]> = {
  [Key in keyof Shape]: ObjectsOnly<Shape[Key], Now, [...Depth, 0]>
}

type Contents<Shape, Now, Depth extends 0[]> = Shape extends readonly unknown[]
  ? FieldsObjectsOnly<Shape, Now, Depth>
  : Shape extends ReadonlyMap<infer Key, infer Item>
    ? Iterable<FieldsObjectsOnly<[Key, Item], Now, Depth>>
    : Shape extends ReadonlySet<infer Item>
      ? Iterable<ObjectsOnly<Item, Now, [...Depth, 0]>>
      : unknown

interface NoFunction {
  readonly [Symbol.hasInstance]?: never
}
