/**
 * The constraint of a type, as a type that conditionals can work on: for `S extends Shape`, `Constraint<S, Now>` is
 * `Shape`, and a conditional that still waits for `S` gives both its branches.
 *
 * TypeScript has no operator for this, but it does go by constraints when it lists the members of a mapped type:
 *
 * 1. `Boxed<S>` waits for `S`. Its constraint is `Boxed<Circle> | Boxed<Rect>`.
 * 2. `keyof` a union is the intersection of its keys, so this has one key: `string & MemberKey<Circle> & MemberKey<Rect>`.
 * 3. `Probe` maps over that key and so hands it to `infer`. The `| {}` lets the check pass whatever `S` is.
 * 4. `keyof` an intersection is a union again, from which `Unboxed` reads `Circle | Rect`.
 *
 * This happens as soon as `Now` is known, so `Now` must be a type parameter that is known at the user's call and no
 * sooner. With a fixed type in its place, the answer would be for the type parameters of our own declaration.
 */
export type Constraint<Type, Now> = IsConstraintSeen extends true ? Probed<Type, Now> : Type

/** If a compiler no longer allows this, each type stands for itself. Plain matches still work, and generic ones fail. */
type IsConstraintSeen =
  (<Bit extends 0 | 1>() => Probed<Bit, 'now'>) extends () => infer Found
    ? [0 | 1, Found & 2] extends [Found, never]
      ? true
      : false
    : false

type Probed<Type, Now> = [Now, { probe: Probe<keyof Boxed<Type>> }] extends [
  unknown,
  { probe: { key: infer Key } } | {},
]
  ? Unboxed<Key>
  : never

type Boxed<Type> = Type extends infer Member ? Record<string & MemberKey<Member>, unknown> : never

interface MemberKey<Member> {
  readonly box: Record<string & { member: Member }, unknown>
}

type Probe<Keys> = { [Key in Keys as 'key']: Key }

type Unboxed<Key> = Key extends { box: infer Boxes } ? MemberOf<keyof Boxes> : never

type MemberOf<Key> = Key extends { member: infer Member } ? Member : never

/** Whether conditionals on a type wait for a type parameter: those on `S` or `S | null` do, those on `Tree<S>` do not. */
export type IsGeneric<Type, Now> = Constraint<Waiting<Type>, Now> extends 'known' ? false : true

/** While this waits, nothing is inferred, and its constraint is `unknown`. */
type Waiting<Type> = [Type, 'known'] extends [unknown, infer Known] ? Known : never

/** A type as it is, or its constraint if it is generic. */
export type OrConstraint<Type, Now> = IsGeneric<Type, Now> extends true ? Constraint<Type, Now> : Type

/**
 * The compiler knows no constraint of `Readonly<S>` or `Omit<S, 'id'>`, but it does know their keys.
 * This is an object with those, or `unknown` if there are none.
 */
export type KnownKeysOf<Type, Now> = [Now, { probe: Probe<keyof Type> }] extends [
  unknown,
  { probe: { key: infer Keys } } | {},
]
  ? [Keys] extends [never]
    ? unknown
    : { [Key in Keys & PropertyKey]: Type[Key & keyof Type] }
  : never

/**
 * The members of a generic union that are type parameters, or the others: `T | Wrap<T>` has the `'generic'` part `T`.
 * If a compiler finds no part, all of it counts as generic, so that no member is lost.
 */
export type UnionPart<Type, Which extends 'generic' | 'known', Now> = [Now, { parts: Split<Type, Now> }] extends [
  unknown,
  { parts: Record<Which, { members: infer Members extends unknown[] }> } | {},
]
  ? number extends Members['length']
    ? Which extends 'generic'
      ? Type
      : never
    : Members[0]
  : never

type Split<Type, Now> = {
  [Member in Type as IsGeneric<Member, Now> extends true ? 'generic' : 'known']: { members: [Member] }
}
