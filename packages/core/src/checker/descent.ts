import type { IsAmong, IsItself, IsSame } from './checks.js'

/**
 * Whether the instance type `Sub` is `Super` or extends it. The answer is `boolean` where the types cannot tell.
 *
 * | `Sub` | `Super` | Answer |
 * | --- | --- | --- |
 * | `class Bear extends Animal {}` | `Animal` | `true` |
 * | `Animal`, or `class Fish extends Animal {}` | `Bear` | `false`, though all three have one shape |
 * | `Readonly<Bear>`, or an interface of that shape | `Bear` | `boolean` |
 *
 * Give a generic `Super` as its `prototype` has it: `Box<any>`. `Shape` is what `Sub` must be assignable to.
 */
export type Descends<Sub, Super, Shape = Super> = [Sub] extends [Shape]
  ? IsDescentSeen extends false
    ? false
    : IsItself<Sub, Super> extends true
      ? true
      : IsClass<Sub> | IsClass<Super> extends true
        ? ClassDescends<Sub, Super>
        : InterfaceDescends<Sub, Super>
  : false

/** Whether a type is the instance type of a `class`: not an interface, an intersection or a mapped type. */
export type IsClass<Type> = IsSame<Joined<Type, Empty>, Type | Empty>

/**
 * Two candidates for one `infer` are joined, and one that is a subtype of the other is dropped. But a class is dropped
 * only for a class that it extends: `Joined<Bear, Animal>` is `Animal`, and `Joined<Bear, Fish>` is `Bear | Fish`.
 */
type Joined<One, Other> = [One, Other] extends [infer Both, infer Both] ? Both : never

type IsDroppedFor<Sub, Super> = IsItself<Joined<Sub, Super>, Super>

/**
 * A subclass is not always a subtype, as when a type argument is invariant. So a class that was not dropped is ruled out
 * only with evidence: it is the parent, it lacks a key, or it is a subtype, which an intersection shows, being no class.
 */
type ClassDescends<Sub, Super> =
  IsDroppedFor<Sub, Super> extends true
    ? true
    : IsDroppedFor<Super, Sub> extends true
      ? IsSameGeneric<Sub, Super>
      : IsDroppedFor<Sub & NoClass, Super> extends true
        ? false
        : keyof Super extends keyof Sub
          ? true | IsPairedOff<Sub, Super>
          : false

/** The standard errors are declared as interfaces, but their descent is known: each extends `Error` and nothing else. */
type InterfaceDescends<Sub, Super> =
  IsStandardError<Sub> extends true
    ? true extends IsClass<Super> | (Super extends Error ? true : false)
      ? IsItself<Super, Error>
      : boolean
    : true | IsSameGeneric<Sub, Super>

export type IsStandardError<Type> = IsAmong<
  Type,
  Error | EvalError | RangeError | ReferenceError | SyntaxError | TypeError | URIError
>

/** Whether two types differ in their type arguments alone: `Left<string>` and `Left<any>`, but not `Right<any>`. */
export type IsSameGeneric<One, Other> =
  IsPairedOff<One, Other> extends true ? (IsSame<One, Other> extends true ? false : true) : false

/**
 * Whether a type is the class that a constructor declares, whatever its type arguments. `IsItself` cannot say that: in
 * `type Either = Cell | View`, a `Cell` with a default argument is a second type, the same in every way as `Cell<any>`.
 */
export type IsDeclaredBy<Type, Constructor> = IsDescentSeen | IsPairedOff<Type, Constructor> extends true
  ? IsClass<Type>
  : false

/**
 * Inference from a union pairs off the members that have one shape or one declaration, and leaves the rest.
 * See `Constraint` for the `| {}`.
 */
type IsPairedOff<One, Other> = [One, Other, [One | 'rest']] extends [unknown, unknown, [Other | infer Rest] | {}]
  ? IsItself<Rest, 'rest'>
  : false

/** If a compiler no longer shows descent, no class is sure of a tag. Matches then ask for a fallback, and do not throw. */
type IsDescentSeen = [
  IsDroppedFor<Child, Empty> | IsClass<Unrelated>,
  IsDroppedFor<Empty, Child> | IsClass<NoClass> | IsPairedOff<NoClass, Empty>,
] extends [true, false]
  ? true
  : false

declare class Empty {}
declare class Child extends Empty {}
declare class Unrelated {}

interface NoClass {
  '~no class': true
}
