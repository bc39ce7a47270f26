import type { IsNever, IsSame, Or } from '../../checker/checks.js'
import type { Constraint } from '../../checker/constraint.js'
import type { AnyAdapter } from '../../sources/adapter.js'
import type { Unlisted } from '../../tags/raw.js'
import type { Tag } from '../../tags/tag.js'
import type { BaseOf } from '../adapter-types.js'
import type { Fact, Having } from '../fact.js'
import type { IsTypeLiteral } from '../overlap.js'
import type {
  Akin,
  Among,
  AsListed,
  Below,
  Homes,
  Itself,
  Listed,
  ListedIn,
  Overlapping,
  Roots,
  Telling,
} from './class-kinship.js'
import type { NamedBy, Speakers, Twins, Unspoken } from './class-speakers.js'

/**
 * What classes say about each member of a value's type. For `Bear | Pet` under `{ Bear, Cub, Fish }`:
 *
 * - `Bear` is at home in the class `Bear`, and a `Cub` is a `Bear` too. It has both tags, and cannot be a `Fish`.
 * - The interface `Pet` is at home nowhere, so it is a stray. If a `Fish` is a `Pet`, it has that tag within it.
 *
 * `Declared` is the part of the value's type whose members speak for their class: see `Unspoken`.
 */
export type ClassFacts<Members, Given extends AnyAdapter, Declared, Now> = WithCousins<
  Extract<
    EachMember<
      Members,
      ListedIn<Given>,
      AsListed<Unlisted, BaseOf<Given>, Given>,
      Speakers<Declared, ListedIn<Given>, Now>,
      NamedBy<Declared, ListedIn<Given>, Now>,
      Now
    >,
    Fact
  >,
  ListedIn<Given>,
  Now
>

type EachMember<
  Member,
  Classes extends Listed,
  Base extends Listed,
  Speaker,
  Named extends Listed,
  Now,
> = Member extends unknown
  ? FactsAt<
      Member,
      Homes<Member, Classes, Now>,
      Classes,
      Among<Constraint<Member extends Base['all'] ? Base : never, Now>>,
      Speaker,
      Twins<Member, Classes, Named, Now>,
      Now
    >
  : never

type FactsAt<
  Member,
  Home extends Listed,
  Classes extends Listed,
  Base extends Listed,
  Speaker,
  Twin,
  Now,
  Kind extends Standing = StandingOf<Member, Home, Classes, Base, Now>,
  Root extends Listed = Among<Constraint<Roots<Member, Or<Home, Base>>, Now>>,
  Others extends Listed = Among<Exclude<Constraint<Relatives<Member, Classes, Root>, Now>, Home>>,
  Heard extends Listed = Among<Unspoken<Member, Exclude<Others, Twin>, Speaker, Now>>,
> =
  | (Kind extends 'listed' ? never : Fact<Exclude<Kind, 'listed'>, Unlisted, Member>)
  | Constraint<
      | AtHome<Member, Exclude<Home, Twin>, RoleIn<Kind>>
      // A member that is only known to extend the base has been promised some tag, which may be any.
      | Elsewhere<Member, [Home | Others, Kind] extends [never, 'trusted'] ? Classes : Heard, RoleIn<Kind>>,
      Now
    >

type Standing = 'listed' | 'trusted' | 'stray'

type RoleIn<Kind> = Kind extends 'listed' ? 'whole' : 'within'

/** Whether every value of a member has a tag. A hand-written adapter may cover it with several of its types together. */
type StandingOf<Member, Home extends Listed, Classes extends Listed, Base extends Listed, Now> = [Home] extends [never]
  ? [Base] extends [never]
    ? IsSurely<Member extends Tag ? never : Classes['all'], Member, Now> extends true
      ? 'listed'
      : 'stray'
    : 'trusted'
  : IsSurely<Home['all'] | Base['all'], Member, Now> extends true
    ? IsNever<Constraint<Extract<Base['instance'], Member>, Now>> extends true
      ? StandingByShape<Member, Home, Base>
      : 'trusted'
    : 'stray'

type IsSurely<Target, Member, Now> = Constraint<Member extends Target ? true : false, Now>

/** `{ name: string }` has the shape of a `Cat`, and everything that of a `class None {}`. A fallback still sees them. */
type StandingByShape<Member, Home extends Listed, Base> =
  IsNever<Telling<Home> | Itself<Member, Home>> extends true
    ? IsTypeLiteral<Member> | IsNever<Base> extends true
      ? 'stray'
      : 'trusted'
    : IsTypeLiteral<Member> extends IsTypeLiteral<Home['instance']> | false
      ? 'listed'
      : 'trusted'

/** The classes that a member's values may be instances of. `Root` is a class that the member only narrows. */
type Relatives<Member, Classes extends Listed, Root extends Listed> =
  Below<Member, Classes> | (Root extends unknown ? Overlapping<Member, Below<Root['all'], Classes>> : never)

/** The member keeps its type arguments. Where it only has a class's shape, the class gives its name. */
type AtHome<Member, Class extends Listed, Kind extends 'whole' | 'within'> = Class extends unknown
  ? keyof Class['all'] extends keyof Member
    ? Fact<Kind, Class['tag'], IsSame<Class['instance'], Member> extends true ? Class['instance'] : Member>
    : Fact<Kind, Class['tag'], Member & Class['instance']>
  : never

type Elsewhere<Member, Class extends Listed, Kind extends 'whole' | 'within'> = Class extends unknown
  ? Class['instance'] extends Member
    ? Fact<Kind, Class['tag'], Class['instance']>
    : Fact<Kind, Class['tag'], Member & Class['instance']>
  : never

/** A class that no member is related to may still have instances within a stray: a `Bear` in `Animal & { id: 1 }`. */
type WithCousins<Facts extends Fact, Classes extends Listed, Now> =
  Facts | Constraint<Cousins<Having<Facts, 'stray'>['value'], Exclude<Classes, { tag: Facts['tags'] }>>, Now>

type Cousins<Stray, Classes extends Listed> = Stray extends Tag
  ? never
  : Elsewhere<Stray, Overlapping<Stray, Akin<Stray, Classes>>, 'within'>
