import type { IsNever, IsSame, Or } from '../../checker/checks.js'
import type { Constraint } from '../../checker/constraint.js'
import type { AnyAdapter } from '../../sources/adapter.js'
import type { Tag } from '../../tags/tag.js'
import type { Erased, Instances, OwnType, TagsOf } from '../adapter-types.js'
import type { IsTypeLiteral, Overlaps } from '../overlap.js'

// The compiler cannot see which class extends which, only shapes. These types say what a shape lets us conclude.

/** One class of an adapter. */
export interface Listed<Name = unknown, Instance = unknown, All = unknown, Generic = boolean, Widest = unknown> {
  tag: Name
  instance: Instance
  /** Its instances, whatever their type arguments. */
  all: All
  generic: Generic
  /** The instance type with `any` for type arguments, which fits a member with any. */
  erased: Widest
}

export type Among<Classes> = Extract<Classes, Listed>

export type ListedIn<Given extends AnyAdapter, Name = TagsOf<Given>> =
  Name extends TagsOf<Given> ? AsListed<Name, OwnType<Given, Name>, Given> : never

export type AsListed<Name, Instance, Given extends AnyAdapter> = Instance extends unknown
  ? Listed<
      Name,
      Instance,
      Instances<Instance, Given>,
      [Erased<Instance, Given>] extends [never] ? false : true,
      Or<Erased<Instance, Given>, Instance>
    >
  : never

/** The classes whose shape a member has. A primitive is under none but its own wrapper and `Object`. */
type Above<Member, Class extends Listed> = Class extends unknown
  ? Member extends Class['all']
    ? Member extends Tag
      ? Class['instance'] extends Tag
        ? Class
        : IsObject<Class> extends true
          ? Class
          : never
      : Class
    : never
  : never

/** The classes that may be a member's nearest listed one: itself if it is listed, and else any whose shape it has. */
export type Homes<Member, Classes extends Listed, Now> = Nearest<Member, Among<Constraint<Above<Member, Classes>, Now>>>

type Nearest<Member, Found extends Listed> = Or<Itself<Member, Found>, Found>

/** The classes that have a key in common with a member, as those with a common parent do. */
export type Akin<Member, Class extends Listed> = Class extends { instance: Tag }
  ? never
  : keyof Member & keyof Class['instance'] extends never
    ? never
    : Class

/** The classes whose fields do not clash with a member's. */
export type Overlapping<Member, Class extends Listed> = Class extends unknown
  ? true extends Overlaps<Member, Class['instance']>
    ? Class
    : never
  : never

/** The classes that have a member's shape, so that their instances are among its values. */
export type Below<Member, Class extends Listed> = Class extends { instance: Member } | { erased: Member }
  ? Class
  : never

/** Of the classes above a member, those that it adds no key to, and so is taken to be: `Ok` for `Ok<number>`. */
export type Itself<Member, Class extends Listed> = Class extends unknown
  ? [keyof Member, keyof Class['instance']] extends [keyof Class['instance'], keyof Member]
    ? Class
    : never
  : never

/**
 * The classes that a member is by name: `Left`, and not its twin `Right`, for `Left<string>`. The one place where the
 * compiler goes by name is inference from a union, which pairs off the instances of one class and leaves the rest.
 */
export type ByName<Member, Class extends Listed> = Class extends unknown
  ? [Member | 'rest'] extends [Class['instance'] | infer Rest]
    ? [Rest] extends ['rest']
      ? Class
      : never
    : Class
  : never

/** Of the classes that a member is, those that it gives type arguments. Some have `any` for them, not `unknown`. */
export type Instantiated<Member, Class extends Listed> = Class extends unknown
  ? Class['generic'] extends true
    ? Class
    : IsSame<Class['instance'], Member> extends true
      ? never
      : Class['instance'] extends Member
        ? Class
        : never
  : never

/** `Object`, whose instance type is `{}`. */
type IsObject<Class extends Listed> = [keyof Class['instance']] extends [never]
  ? IsTypeLiteral<Class['instance']>
  : false

/** The classes whose shape says something. Every object has the shape of `class None {}`, but few are a `None`. */
export type Telling<Class extends Listed> = Class extends unknown
  ? IsObject<Class> extends true
    ? Class
    : {} extends Required<Class['instance']>
      ? never
      : Class
  : never

/**
 * Of the classes above a member, those that it may narrow without being a subclass, as `Bear & { id: 1 }` does. Such a
 * member may be any subclass of `Bear`, whereas a `Cub` is never its sibling.
 */
export type Roots<Member, Class extends Listed> = Class extends unknown
  ? IsNever<Itself<Member, Class>> extends true
    ? Class['generic'] extends true
      ? Class
      : Member extends Class['instance'] & infer Rest
        ? Rest extends Class['instance']
          ? never
          : Class
        : never
    : Class['generic'] extends true
      ? never
      : Class['instance'] extends Pick<Member, keyof Member>
        ? never
        : Class
  : never
