// If the declared type has `Child<number>`, the case for `Child` gets `Child<number>`, as after an `instanceof`. Another
// member, which a `Child<string>` could pass for, must not add `Child<unknown>` to that.
import type { IsNever, Or } from '../../checker/checks.js'
import type { IsSameGeneric } from '../../checker/descent.js'
import type { NearestAncestors, OwnClass, ShapedLike } from './ancestors.js'
import type { Listed, MayBeKept, WithSameKeys } from './listed.js'

/** `[class, member]` for each member that gives a listed class its type arguments: `[Some, Some<number>]`. */
export type Instantiations<Member, Classes extends Listed, Now> = Member extends unknown
  ? Paired<
      MayBeKept<
        Generics<
          Member,
          WithSameKeys<
            Member,
            NearestAncestors<
              Member,
              Or<OwnClass<Member, ShapedLike<Member, Classes, Now>, Now>, ShapedLike<Member, Classes, Now>>,
              Now
            >
          >
        >,
        Now
      >,
      Member
    >
  : never

type Paired<Class, Member> = Class extends unknown ? [Class, Member] : never

/** A class with a private constructor is not marked as generic, but its name shows it. */
type Generics<Member, Class extends Listed> = Class extends { generic: true }
  ? Class
  : IsSameGeneric<Member, Class['instance']> extends true
    ? Class
    : never

/**
 * The classes that a member leaves to another. `None` leaves `Some` to a `Some<number>`, which is among its values, and
 * `Left<string>` leaves `Right` to a `Right<number>`, which has its keys. `Box<number>` keeps its own `Cached<number>`.
 */
export type LeftToOthers<Member, Instantiation> = Instantiation extends [infer Class extends Listed, infer Other]
  ? Other extends Member
    ? Class
    : IsNever<WithSameKeys<Member, Class>> extends true
      ? never
      : Class
  : never
