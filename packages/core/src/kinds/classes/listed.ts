import type { IsNever, Or } from '../../checker/checks.js'
import type { Constraint } from '../../checker/constraint.js'
import type { Erased, GenericClassOf, Instances, OwnType, TagsOf } from '../../facts/adapter-types.js'
import type { AnyAdapter } from '../../sources/adapter.js'

/** One class of an adapter. The examples are for `class Box<T>`. */
export interface Listed<
  Name = unknown,
  Instance = unknown,
  Widest = unknown,
  All = unknown,
  Generic = boolean,
  Class = unknown,
> {
  tag: Name
  /** `Box<unknown>` */
  instance: Instance
  /** `Box<any>`, which fits a `Box` with any type argument. */
  erased: Widest
  /** Both of those, and for `Array` also `readonly unknown[]`. */
  all: All
  generic: Generic
  /** `typeof Box`. It is `never` for a class that is not generic. */
  class: Class
}

/** The classes of an adapter. A key that lists several has one for each. */
export type ListedIn<Given extends AnyAdapter, Name = TagsOf<Given>> =
  Name extends TagsOf<Given> ? AsListed<Name, OwnType<Given, Name>, Given> : never

export type AsListed<Name, Instance, Given extends AnyAdapter> = Instance extends unknown
  ? Listed<
      Name,
      Instance,
      Or<Erased<Instance, Given>, Instance>,
      Instances<Instance, Given>,
      IsNever<Erased<Instance, Given>> extends true ? false : true,
      GenericClassOf<Instance, Given>
    >
  : never

/** The classes that a filter may keep. For a member such as `Box<T>`, the filter's answer can wait for `T`. */
export type MayBeKept<Filtered, Now> = Extract<Constraint<Filtered, Now>, Listed>

/** The classes that have exactly a member's keys: `Box` for `Box<number>` and for `Readonly<Box<number>>`. */
export type WithSameKeys<Member, Class extends Listed> = WithKeys<keyof Member & PropertyKey, Class>

type WithKeys<Keys, Class extends Listed> = Class extends unknown
  ? [Keys, keyof Class['instance']] extends [keyof Class['instance'], Keys]
    ? Class
    : never
  : never
