// Each rule of this folder has a row in `rules.test-d.ts`, which fails without it.
import type { Or } from '../../checker/checks.js'
import type { Constraint } from '../../checker/constraint.js'
import type { BaseOf } from '../../facts/adapter-types.js'
import type { Fact, Role, WithRole } from '../../facts/fact.js'
import type { AnyAdapter } from '../../sources/adapter.js'
import type { Unlisted } from '../../tags/raw.js'
import type { Tag } from '../../tags/tag.js'
import type { NearestAncestors, OwnClass, PossibleAncestors, PreferringSameKeys, ShapedLike } from './ancestors.js'
import type { Coverage, CoverageOf } from './coverage.js'
import type { AsListed, Listed, ListedIn, MayBeKept } from './listed.js'
import type { WithoutLookalikes } from './lookalikes.js'
import type {
  MayBeGeneric,
  NarrowedBy,
  NoSiblings,
  PassingFor,
  PassingWithArguments,
  Resembling,
  UnderNarrowed,
} from './subclasses.js'
import type { Instantiations, LeftToOthers } from './type-arguments.js'

/**
 * What classes say about each member of a value's type. A value has the tag of the member's nearest listed ancestor, or
 * of a listed class below the member. For `Bear | Pet` under `{ Bear, Cub, Fish }`:
 *
 * - `Bear` is sure of a tag. It is `Bear` or `Cub`, and never `Fish`.
 * - The interface `Pet` has no listed ancestor, so it is a stray. If a `Fish` is a `Pet`, it has that tag within it.
 *
 * `Declared` is the members that may give a class its type arguments.
 */
export type ClassFacts<Members, Given extends AnyAdapter, Declared, Now> = WithResembling<
  Extract<
    EachMember<
      Members,
      ListedIn<Given>,
      AsListed<Unlisted, BaseOf<Given>, Given>,
      Instantiations<Declared, ListedIn<Given>, Now>,
      Members,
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
  Instantiated,
  Declared,
  Now,
> = Member extends unknown
  ? FactsOfMember<
      Member,
      Classes,
      WithoutLookalikes<Member, PossibleAncestors<Member, Base, Now>, Declared, Now>,
      MayBeKept<LeftToOthers<Member, Instantiated>, Now>,
      Declared,
      Now
    >
  : never

/** The parameters after `Now` are the steps of the work, in order. */
type FactsOfMember<
  Member,
  Classes extends Listed,
  Base extends Listed,
  NotMine,
  Declared,
  Now,
  Alike extends Listed = ShapedLike<Member, Classes, Now>,
  Own extends Listed = OwnClass<Member, Alike, Now>,
  Above extends Listed = Or<Own, Alike>,
  Nearest extends Listed = NearestAncestors<Member, WithoutLookalikes<Member, Above, Declared, Now>, Now>,
  Covered extends Coverage = CoverageOf<Member, Classes, Above, Nearest, Base, Now>,
  Under extends Listed = MayBeKept<
    UnderNarrowed<Member, MayBeKept<NarrowedBy<Member, Or<Nearest, Base>>, Now>, Classes>,
    Now
  >,
  // An interface may extend one of these after all, so each needs a case.
  Lookalikes extends Listed = Exclude<NearestAncestors<Member, Above, Now>, Nearest>,
  Below extends Listed = MayBeKept<
    | PassingFor<Member, Classes>
    | PassingWithArguments<Member, Or<Nearest, Base>, MayBeGeneric<Classes>>
    | NoSiblings<Member, Under>,
    Now
  >,
  // A member that is only known to extend the base has been promised some tag, which may be any.
  Others extends Listed = [Nearest | Below, Covered] extends [never, 'trusted']
    ? Classes
    : // Its own class may stay, and gives the same fact. Look-alikes then share one union, and the work on it.
      Exclude<Below, Exclude<Nearest | Lookalikes, Own> | NotMine>,
  Kind extends Role = Covered extends 'sure' | 'assumed' ? 'whole' : 'within',
> =
  | UnlistedFact<Member, Covered>
  | Constraint<AsMember<Member, Nearest | Lookalikes | Extract<Others, Alike & { generic: true }>, Kind>, Now>
  | Constraint<AsClass<Member, Exclude<Others, Alike & { generic: true }>, Kind>, Now>
  // Shape allows these tags, and descent does not. A case for one still compiles, and gets the member.
  | Constraint<
      AsMember<
        Member,
        Exclude<Exclude<PreferringSameKeys<Member, Alike> | Under, Below>, Nearest | Lookalikes>,
        'spare'
      >,
      Now
    >

type UnlistedFact<Member, Covered extends Coverage> = Covered extends 'stray' | 'trusted'
  ? Fact<Covered, Unlisted, Member>
  : Covered extends 'assumed'
    ? Fact<'spare', Unlisted, Member>
    : never

/** The handler gets the member, with its type arguments, and any key of the class that the member lacks. */
type AsMember<Member, Class extends Listed, Kind extends Role> = Class extends unknown
  ? keyof Class['all'] extends keyof Member
    ? Fact<Kind, Class['tag'], Member>
    : Fact<Kind, Class['tag'], Member & Class['instance']>
  : never

/** The handler gets the class, and what the member knows besides: `Cub` for `Bear`, `Cub & …` for `Bear & { id: 1 }`. */
type AsClass<Member, Class extends Listed, Kind extends Role> = Class extends unknown
  ? Class['instance'] extends Member
    ? ClassFact<Kind, Class['tag'], Class['instance']>
    : Fact<Kind, Class['tag'], Member & Class['instance']>
  : never

/** Written in place, it would be a new type for each member. */
type ClassFact<Kind extends Role, Name, Instance> = Fact<Kind, Name, Instance>

/** A class that no member is related to may still have instances within a stray: a `Bear` in `Animal & { id: 1 }`. */
type WithResembling<Facts extends Fact, Classes extends Listed, Now> =
  Facts | Constraint<WithinStray<WithRole<Facts, 'stray'>['value'], Exclude<Classes, { tag: Facts['tags'] }>>, Now>

type WithinStray<Stray, Classes extends Listed> = Stray extends Tag
  ? never
  : AsClass<Stray, Resembling<Stray, Classes>, 'within'>
