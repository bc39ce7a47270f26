// The listed classes below a member: those whose instances may be among its values.
import type { Fits, IsNever, IsSame } from '../../checker/checks.js'
import type { Descends, IsClass } from '../../checker/descent.js'
import type { Overlaps } from '../../facts/overlap.js'
import type { Listed, WithSameKeys } from './listed.js'

/** The classes that the compiler lets pass for a member: its subclasses, and all others that have its shape. */
export type PassingFor<Member, Class extends Listed> = Class extends { erased: Member } ? Class : never

/**
 * The subclasses of a member's parents that pass for it with some type argument, though not with `any`. A `Sorted<never>`
 * is a `Box<never>`, and a `Sorted<any>` is not.
 */
export type PassingWithArguments<Member, Parent extends Listed, Class extends Listed> = Parent extends unknown
  ? Class extends unknown
    ? keyof Member extends keyof Class['instance']
      ? Class extends { generic: true }
        ? Descends<Class['erased'], Parent['erased'], Parent['all']> extends true
          ? Instantiable<Member, Class>
          : never
        : // The types cannot see that `Buffer` is generic, or what it extends.
          [Parent['generic'], IsClass<Class['instance']>, Class['instance']] extends [true, false, Parent['all']]
          ? NotClashing<Member, Class>
          : never
      : never
    : never
  : never

/** The only classes that may pass in that way. */
export type MayBeGeneric<Class extends Listed> = Class extends { generic: true }
  ? Class
  : IsClass<Class['instance']> extends true
    ? never
    : Class

/**
 * The compiler infers the argument from the member, unless the constructor's parameters fix it first. Then it is enough
 * that the argument changes the member's own fields, and that the member fits those.
 */
type Instantiable<Member, Class extends Listed> = Class['class'] extends abstract new (
  ...args: never
) => Member
  ? Class
  : Class['class'] extends (abstract new (...args: never) => infer WithUnknown) | {}
    ? FitsEither<Member, FieldsOf<Member, WithUnknown>, FieldsOf<Member, Class['erased']>> extends true
      ? Class
      : never
    : never

type FieldsOf<Member, Instance> = Pick<Instance, keyof Member & keyof Instance>

type FitsEither<Member, One, Other> = IsSame<One, Other> extends true ? false : Fits<Member, One | Other>

/**
 * Of the classes above a member, those that it may only narrow, as `Bear & { id: 1 }` narrows `Bear`. A listed `Cub` does
 * not pass for that member, and yet some cubs are among its values.
 */
export type NarrowedBy<Member, Class extends Listed> = Class extends unknown
  ? IsNever<WithSameKeys<Member, Class>> extends true
    ? IntersectedBy<Member, Class>
    : RetypedBy<Member, Class>
  : never

/** Inference takes `Bear` out of `Bear & { id: 1 }`. It cannot take `Box<unknown>` out of `Box<1> & { id: 1 }`. */
type IntersectedBy<Member, Class extends Listed> = Class['generic'] extends true
  ? Class
  : Member extends Class['instance'] & infer Rest
    ? Rest extends Class['instance']
      ? never
      : Class
    : never

/** `Box<number>` narrows a field of `Box<unknown>`. For a class that is known to be generic, `PassingFor` sees to that. */
type RetypedBy<Member, Class extends Listed> = Class['generic'] extends true
  ? never
  : Class['instance'] extends Pick<Member, keyof Member>
    ? never
    : Class

/** The subclasses of the classes that a member narrows, unless a field clashes with the member's. */
export type UnderNarrowed<Member, Narrowed extends Listed, Classes extends Listed> = Narrowed extends unknown
  ? NotClashing<Member, PassingFor<Narrowed['all'], Classes>>
  : never

/** Leaves out a class's siblings: a subclass has every key of its parent. */
export type NoSiblings<Member, Class extends Listed> = Class extends unknown
  ? IsClass<Member> extends true
    ? keyof Member extends keyof Class['instance']
      ? Class
      : never
    : Class
  : never

/** The classes that may have a parent in common with a member: they share a key with it, and no field clashes. */
export type Resembling<Member, Class extends Listed> = Class extends unknown
  ? keyof Member & keyof Class['instance'] extends never
    ? never
    : NotClashing<Member, Class>
  : never

type NotClashing<Member, Class extends Listed> = Class extends unknown
  ? true extends Overlaps<Member, Class['instance']>
    ? Class
    : never
  : never
