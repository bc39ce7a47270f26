import type { IsNever, Or } from '../checker/checks.js'
import type { Constraint, IsGeneric } from '../checker/constraint.js'
import type { Tag } from '../tags/tag.js'

/** `readonly` is not there at run time, so what takes `string[]` takes `readonly string[]`. */
export type OrReadonly<Value> = Value extends (infer Item)[] ? (Item[] extends Value ? readonly Item[] : Value) : Value

/** Whether a type is `{ … }` or a mapped type such as `Readonly<Bear>`, and no class or interface: only those pass for a record. */
export type IsTypeLiteral<Type> = [Type] extends [Record<string, unknown>] ? true : false

/**
 * Has `true` if some value could be of both types. The compiler's `&` sees a clash only at the top, so it keeps
 * `{ meta: { kind: 'a' } } & { meta: { kind: 'b' } }`. This follows the target down, as far as patterns are likely to go.
 */
export type Overlaps<Value, Target, Depth extends unknown[] = []> = unknown extends Value | Target
  ? true
  : Value extends unknown
    ? [Value & Target] extends [never]
      ? false
      : Value extends Tag
        ? PrimitiveOverlaps<Value, Target>
        : [Target] extends [Tag]
          ? Target extends Value
            ? true
            : false
          : IsNever<Clashing<Value, Target, Depth>>
    : never

type PrimitiveOverlaps<Value, Target> = Target extends Tag
  ? [Value & Target] extends [never]
    ? false
    : true
  : keyof Target extends keyof Value
    ? true
    : false

type Clashing<Value, Target, Depth extends unknown[], Key = keyof Value & keyof Target> = Key extends keyof Value &
  keyof Target
  ? IsFollowed<Target[Key], Depth> extends true
    ? true extends Overlaps<Value[Key], Target[Key], [...Depth, 0]>
      ? never
      : Key
    : never
  : never

/** Unions of objects, classes and interfaces are not followed: a syntax tree would be walked whole. */
type IsFollowed<Target, Depth extends unknown[], Whole = Target> = [Target] extends [Tag]
  ? true
  : Depth['length'] extends 4
    ? false
    : Target extends unknown
      ? [Whole] extends [Target]
        ? IsTypeLiteral<Target>
        : false
      : never

/** What one member of a value's type is, given that it is a `Target`, where the two types are plainly related. */
export type RelatedPart<Member, Target> = Member extends unknown
  ? Target extends unknown
    ? Member extends OrReadonly<Target>
      ? Member
      : Target extends Member
        ? Target
        : [Member] extends [Tag]
          ? never
          : keyof Target extends keyof Member
            ? PossibleIntersections<Member, Exclude<Target, Tag>>
            : never
    : never
  : never

/** The intersections that some value could have. */
export type PossibleIntersections<Member, Target> = Member extends unknown
  ? Target extends unknown
    ? true extends Overlaps<Member, Target>
      ? Member & Target
      : never
    : never
  : never

/**
 * What an `if` knows after a type guard: the related members, or, if there are none, intersections.
 * `Refine<Cat | Crate, Cat | Dog, Now>` is `Cat`, and `Refine<Animal, Horned, Now>` is `Animal & Horned`.
 */
export type Refine<Value, Target, Now> =
  IsGeneric<Value | Target, Now> extends true
    ? Value & Target
    : unknown extends Value
      ? Target
      : Or<Constraint<RelatedPart<Value, Target>, Now>, Value & Target>
