import type { Unlisted } from '../tags/raw.js'
import type { Tag } from '../tags/tag.js'
import type { AnyAdapter } from './adapter.js'
import type { BaseOf } from './adapter-types.js'
import type { IsNever, IsSame, Or } from './checks.js'
import type {
  Above,
  AsListed,
  Below,
  Instantiated,
  Itself,
  Listed,
  ListedIn,
  Narrowed,
  Telling,
} from './class-kinship.js'
import type { Constraint } from './constraint.js'
import type { Fact } from './fact.js'
import type { IsTypeLiteral, Overlaps } from './overlap.js'

/**
 * What classes say about each member of a value's type. For `Bear | Pet` under `{ Bear, Cub, Fish }`:
 *
 * - `Bear` is at home in the class `Bear`, and a `Cub` is a `Bear` too. It has both tags, and cannot be a `Fish`.
 * - The interface `Pet` is at home nowhere, so it is a stray. If a `Fish` is a `Pet`, it has that tag within it.
 *
 * `Declared` is the part of the value's type whose members speak for their class: see `Unspoken`.
 */
export type ClassFacts<Members, Given extends AnyAdapter, Declared, Now> = MemberFacts<
  Members,
  ListedIn<Given>,
  AsListed<Unlisted, BaseOf<Given>, Given>,
  SpokenFor<Declared, ListedIn<Given>, Now>,
  Now
>

type MemberFacts<Member, Classes extends Listed, Base extends Listed, Spoken, Now> = Member extends unknown
  ? FactsAt<
      Member,
      Homes<Member, Classes, Now>,
      Classes,
      Among<Constraint<Member extends Base['all'] ? Base : never, Now>>,
      Spoken,
      Now
    >
  : never

type Among<Classes> = Extract<Classes, Listed>

/** The classes that may be a member's nearest listed one: itself if it is listed, and else any whose shape it has. */
type Homes<
  Member,
  Classes extends Listed,
  Now,
  Found extends Listed = Among<Constraint<Above<Member, Classes>, Now>>,
> = Or<Itself<Member, Found>, Found>

/** The generic classes that are members of the value's type themselves. */
type SpokenFor<Member, Classes extends Listed, Now> = Member extends unknown
  ? Constraint<Instantiated<Member, Itself<Member, Among<Constraint<Above<Member, Classes>, Now>>>>, Now>
  : never

type FactsAt<
  Member,
  Home extends Listed,
  Classes extends Listed,
  Base extends Listed,
  Spoken,
  Now,
  Kind extends Standing = StandingOf<Member, Home, Classes, Base, Now>,
  Others extends Listed = Among<Constraint<Relatives<Member, Home, Exclude<Classes, Home>, Base, Now>, Now>>,
> =
  | (Kind extends 'listed' ? never : Fact<Exclude<Kind, 'listed'>, Unlisted, Member>)
  | Extract<
      Constraint<
        | AtHome<Member, Home, RoleIn<Kind>>
        | Elsewhere<Member, Unspoken<OrAll<Others, Home, Base, Classes>, Home, Base, Spoken>, RoleIn<Kind>>,
        Now
      >,
      Fact
    >

type Standing = 'listed' | 'trusted' | 'stray'

type RoleIn<Kind> = Kind extends 'listed' ? 'whole' : 'within'

/** Whether every value of a member has a tag. Where only its shape says so, a fallback still sees it. */
type StandingOf<Member, Home extends Listed, Classes extends Listed, Base extends Listed, Now> = [Home] extends [never]
  ? [Base] extends [never]
    ? Constraint<
        Member extends Tag ? 'stray' : Member extends Classes['all'] ? 'listed' : 'stray',
        Now
      > extends 'listed'
      ? 'listed'
      : 'stray'
    : 'trusted'
  : Constraint<Member extends Home['all'] | Base['all'] ? true : false, Now> extends true
    ? true extends Constraint<
        Base['instance'] extends never ? false : Base['instance'] extends Member ? true : false,
        Now
      >
      ? 'trusted'
      : IsNever<Telling<Home> | Itself<Member, Home>> extends true
        ? IsTypeLiteral<Member> | IsNever<Base> extends true
          ? 'stray'
          : 'trusted'
        : IsTypeLiteral<Member> | (IsTypeLiteral<Home['instance']> extends true ? false : true) extends true
          ? 'trusted'
          : 'listed'
    : 'stray'

/** The other classes that a member's values may be instances of. */
type Relatives<Member, Home extends Listed, Others extends Listed, Base extends Listed, Now> =
  | Below<Member, Others>
  | Overlapping<
      Member,
      Below<Among<Constraint<Narrowed<Member, [Home] extends [never] ? Base : Home>, Now>>['all'], Others>
    >

type Overlapping<Member, Class extends Listed> = Class extends unknown
  ? true extends Overlaps<Member, Class['instance']>
    ? Class
    : never
  : never

/** A member that is only known to extend the base has been promised some tag, which may be any. */
type OrAll<Others, Home, Base, Classes> = [Others | Home] extends [never]
  ? [Base] extends [never]
    ? never
    : Classes
  : Others

/**
 * In `Some<number> | None`, a `Some<string>` has the shape of `None`, so by shape nothing is known of `.value`. As in
 * an `instanceof`, the member that names the class speaks for it. Only the adapter's base is heard beside it.
 */
type Unspoken<Others, Home, Base, Spoken> = Among<
  [Home] extends [never] ? ([Base] extends [never] ? Exclude<Others, Spoken> : Others) : Exclude<Others, Spoken>
>

/** The member keeps its type arguments. Where it only has a class's shape, the class gives its name. */
type AtHome<Member, Class extends Listed, Kind extends 'whole' | 'within'> = Class extends unknown
  ? keyof Class['all'] extends keyof Member
    ? IsSame<Class['instance'], Member> extends true
      ? Fact<Kind, Class['tag'], Class['instance']>
      : Fact<Kind, Class['tag'], Member>
    : Fact<Kind, Class['tag'], Member & Class['instance']>
  : never

type Elsewhere<Member, Class extends Listed, Kind extends 'whole' | 'within'> = Class extends unknown
  ? Class['instance'] extends Member
    ? Fact<Kind, Class['tag'], Class['instance']>
    : Fact<Kind, Class['tag'], Member & Class['instance']>
  : never
