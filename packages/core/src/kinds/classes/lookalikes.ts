// `class NotFound extends Error {}` has the shape of every error, so having that shape does not make a value a `NotFound`.
import type { IsAmong, IsItself, IsNever, IsSame } from '../../checker/checks.js'
import type { Descends, IsClass, IsSameGeneric, IsStandardError } from '../../checker/descent.js'
import type { IsTypeLiteral } from '../../facts/overlap.js'
import type { Listed, MayBeKept } from './listed.js'

/** Leaves out the classes that a member only looks like. `Declared` is the union that it is a member of. */
export type WithoutLookalikes<Member, Classes extends Listed, Declared, Now> = MayBeKept<
  Believed<Member, Classes, Declared, Now>,
  Now
>

type Believed<Member, Class extends Listed, Declared, Now> = Class extends unknown
  ? OnlyLooksLike<Member, Class['erased'], Declared, Now> extends true
    ? never
    : Class
  : never

/**
 * A class shows what it extends, unless that is a standard error. But nobody writes `TypeError | NotFound` for a
 * `NotFound` that extends `TypeError`. A mapped type such as `Readonly<NotFound>` shows nothing, and is believed.
 */
type OnlyLooksLike<Member, Instance, Declared, Now> =
  IsClass<Member> extends true
    ? IsKindOfError<Instance> extends true
      ? IsAmong<Instance, Declared>
      : false
    : true extends IsTypeLiteral<Member> | IsItself<Member, Instance>
      ? false
      : AddsNothingToBuiltIn<Instance, Now> extends true
        ? IsStranger<PartLike<Member, Instance>, Instance>
        : IsClass<Instance> extends true
          ? IsBuiltIn<Member, BuiltIns<Now>>
          : false

/** No built-in extends a `class`, though a `Date` has the shape of `class None {}`. */
type IsBuiltIn<Member, BuiltIn> = true extends (
  BuiltIn extends unknown
    ? Member extends BuiltIn
      ? IsItself<Member, BuiltIn> | IsSameGeneric<Member, BuiltIn>
      : never
    : never
)
  ? true
  : false

type IsKindOfError<Instance> = [IsStandardError<Instance>, IsItself<Instance, Error>] extends [true, false]
  ? true
  : false

/** Inference takes the part of a class's shape out of an intersection: `Error` out of `Error & { id: 1 }`. */
type PartLike<Member, Instance> = Member extends Instance & infer Rest
  ? Rest extends Instance
    ? Member
    : Member extends Rest & infer Part
      ? Part
      : Member
  : Member

/** What is still an intersection, as `Gone & { id: 1 }`, may have a subclass in it. It differs from a copy of itself. */
type IsStranger<Part, Instance> = true extends IsClass<Part> | IsItself<Part, Instance>
  ? true extends Descends<Part, Instance>
    ? false
    : true
  : IsSame<Part, { [Key in keyof Part]: Part[Key] }>

type AddsNothingToBuiltIn<Instance, Now> =
  IsClass<Instance> extends true
    ? IsNever<Equivalent<Instance, BuiltIns<Now>>> extends true
      ? false
      : true
    : IsKindOfError<Instance>

/** The built-ins that pass for a class, as it does for them. One with no method counts only if it is an error. */
type Equivalent<Instance, BuiltIn> = BuiltIn extends unknown
  ? Instance extends BuiltIn
    ? WithAnyBuffer<BuiltIn> extends Instance
      ? IsItself<Instance, BuiltIn> extends true
        ? never
        : Extract<BuiltIn[keyof BuiltIn], Function> | Extract<BuiltIn, Error>
      : never
    : never
  : never

/** A generic built-in has `any` for type arguments in its `prototype`, but a typed array does not. */
type WithAnyBuffer<BuiltIn> = BuiltIn extends ArrayBufferView ? Record<keyof BuiltIn, never> : BuiltIn

/** The instance types of the global classes. `Now` puts off the work until a match needs it. */
type BuiltIns<Now> = [Now, typeof globalThis] extends [unknown, infer Globals] ? InstancesIn<Globals> : never

/** It leaves out those that every object passes for. */
type InstancesIn<Globals, Name = keyof Globals> = Name extends keyof Globals & string
  ? Name extends Uncapitalize<Name>
    ? never
    : Globals[Name] extends { readonly prototype: infer Instance }
      ? {} extends Instance
        ? never
        : Instance
      : never
  : never
