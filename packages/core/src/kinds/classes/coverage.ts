import type { Fits, IsNever, IsSame } from '../../checker/checks.js'
import type { Constraint } from '../../checker/constraint.js'
import type { IsClass } from '../../checker/descent.js'
import type { IsTypeLiteral } from '../../facts/overlap.js'
import type { Tag } from '../../tags/tag.js'
import type { IsObject, KnownAncestors } from './ancestors.js'
import type { Listed, MayBeKept, WithSameKeys } from './listed.js'
import type { PassingFor } from './subclasses.js'

/**
 * Whether every value of a member has a tag, and so what becomes of a `_` after the named cases.
 *
 * | Coverage | Example, under `{ Bear }` | The `_` is, in the words of `rules.test-d.ts` |
 * | --- | --- | --- |
 * | `sure` | `Bear`, or a subclass | `dead`: unreachable |
 * | `assumed` | An interface of `Bear`'s shape | `allowed` |
 * | `trusted` | `Animal`, with `base: Animal` | `typed`: allowed, and every fallback sees the member |
 * | `stray` | `Animal`, with no `base` | `needed` |
 */
export type Coverage = 'sure' | 'assumed' | 'trusted' | 'stray'

/** `Alike` is the classes whose shape the member has. `Base` is the adapter's base, if the member may descend from it. */
export type CoverageOf<
  Member,
  Classes extends Listed,
  Alike extends Listed,
  Nearest extends Listed,
  Base extends Listed,
  Now,
> =
  IsNever<Nearest> extends true
    ? WithNoAncestor<Member, Base, Exclude<Classes, Alike>, Now>
    : Member extends Tag
      ? 'sure'
      : [IsNever<KnownAncestors<Member, Alike, Now>>, IsClass<Member>] extends [false, true]
        ? true extends DoesBasePass<Member, Base, Now> | IsErased<Member, Nearest, Now>
          ? 'assumed'
          : 'sure'
        : CoverageByShape<Member, Nearest, Base, Now>

/** A hand-written adapter may cover `{ on: boolean }` with `{ on: true }` and `{ on: false }` together. */
type WithNoAncestor<Member, Base, Unlike extends Listed, Now> =
  IsNever<Base> extends false
    ? 'trusted'
    : IsSurely<Exclude<Unlike['all'], Member extends Tag ? unknown : never>, Member, Now> extends true
      ? 'assumed'
      : 'stray'

/** Where descent cannot be seen. A plain object that has a class's shape is seldom its instance, so fallbacks see it. */
type CoverageByShape<Member, Nearest extends Listed, Base extends Listed, Now> =
  IsSurely<Nearest['all'] | Base['all'], Member, Now> extends true
    ? DoesBasePass<Member, Base, Now> extends true
      ? 'trusted'
      : IsNever<WithSomeShape<Nearest> | WithSameKeys<Member, Nearest>> extends true
        ? IsTypeLiteral<Member> | IsNever<Base> extends true
          ? 'stray'
          : 'trusted'
        : Fits<IsTypeLiteral<Member>, IsTypeLiteral<Nearest['instance']> | false> extends true
          ? 'assumed'
          : 'trusted'
    : 'stray'

/** With `class Bear extends Animal {}`, the compiler lets any `Animal` pass for a `Bear`. */
type DoesBasePass<Member, Base extends Listed, Now> =
  IsNever<MayBeKept<PassingFor<Member, Base>, Now>> extends true ? false : true

/** `Cell<any>`, or an `Id<'user'>` that does not use its argument. Released programs have a `_` after the case for those. */
type IsErased<Member, Class extends Listed, Now> = Class extends { generic: true }
  ? Fits<Constraint<IsSame<Member, Class['erased']>, Now>, true>
  : false

/** For `Box<T>` and the target `Box<string>` this is `boolean`. */
type IsSurely<Target, Member, Now> = Constraint<Member extends Target ? true : false, Now>

/** The classes whose shape is evidence. Every object has the shape of `class None {}`, but few are a `None`. */
type WithSomeShape<Class extends Listed> = Class extends unknown
  ? [{}, IsObject<Class>] extends [Required<Class['instance']>, false]
    ? never
    : Class
  : never
