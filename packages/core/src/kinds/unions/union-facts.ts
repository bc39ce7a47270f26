import type { IsNever } from '../../checker/checks.js'
import type { Constraint } from '../../checker/constraint.js'
import type { TagsOf, VariantsOf } from '../../facts/adapter-types.js'
import type { Fact } from '../../facts/fact.js'
import type { NarrowedTo } from '../../facts/properties/narrowed-to.js'
import type { IsAbsent, NoLink, PropertyFacts, TagsIn, ValueAt } from '../../facts/properties/property-facts.js'
import type { AnyAdapter } from '../../sources/adapter.js'
import type { IsLiteral, Raw, Unlisted, Unnamed } from '../../tags/raw.js'
import type { Tag } from '../../tags/tag.js'

/** The path that a `union` reads. */
export type PathOf<Given extends AnyAdapter> = [NonNullable<Given['~match2']['key']>]

/**
 * What a `union` says about each member of a value's type. A variant is read like any tagged object. A wider member,
 * such as `{ type: string }`, has the variants within it, and is a stray if it may have other tags too.
 */
export type UnionFacts<Member, Given extends AnyAdapter, Now> = Member extends Tag
  ? Fact<'stray', Unnamed, Member>
  : IsAbsent<ValueAt<Member, PathOf<Given>, Now>> extends true
    ? KeylessFacts<Member, Given, Now>
    : ObjectFacts<Member, Given, ValueAt<Member, PathOf<Given>, Now>, Now>

/** An object that lacks the key has the tag `undefined`, or is a variant. `object` and `{}` may have any other tag too. */
type KeylessFacts<Member, Given extends AnyAdapter, Now> =
  | Fact<'whole', undefined, Member>
  | Fact<[keyof Member] extends [never] ? 'stray' : 'trusted', Unnamed, Member>
  | Constraint<VariantFacts<Member, Given, TagsOf<Given>, NoLink, 'within'>, Now>

type ObjectFacts<
  Member,
  Given extends AnyAdapter,
  Content,
  Now,
  Stray = [Raw<TagsIn<Content>>] extends [Raw<TagsOf<Given>> | null | undefined | Unlisted] ? false : true,
> =
  IsNever<Extract<Stray, true> | Constraint<VariantsWithin<Member, VariantsOf<Given>[TagsOf<Given>]>, Now>> extends true
    ? PropertyFacts<Member, PathOf<Given>, Now>
    :
        | (Stray extends true ? Fact<'stray', Unnamed, Member> : never)
        // `void` may hide any value.
        | (Unlisted extends Extract<TagsIn<Content>, Unlisted> ? Fact<'stray', Unnamed, Member> : never)
        | UnsetTagFacts<Member, PathOf<Given>, Extract<Content, null | undefined>>
        | Constraint<VariantFacts<Member, Given, TagsOf<Given>, Content, Stray extends true ? 'within' : 'whole'>, Now>

type VariantsWithin<Member, Variant> = Member extends Variant ? never : Extract<Variant, Member>

type UnsetTagFacts<Member, Keys, Absent> = Absent extends unknown
  ? Fact<'whole', Absent, Member & NarrowedTo<Member, Keys, Absent>>
  : never

type VariantFacts<Member, Given extends AnyAdapter, Name, Content, Kind extends 'whole' | 'within'> =
  Name extends TagsOf<Given>
    ? VariantsOf<Given>[Name] extends Member
      ? Fact<Kind, Name, VariantsOf<Given>[Name]>
      : [Raw<TagsIn<Content>> & Raw<Name>] extends [never]
        ? never
        : [Raw<Name>] extends [Raw<Literals<TagsIn<Content>>>]
          ? Fact<Kind, Name, Member & NarrowedTo<Member, PathOf<Given>, Raw<Name>>>
          : Fact<Kind, Name, Member & VariantsOf<Given>[Name]>
    : never

type Literals<Tags> = Tags extends unknown ? (IsLiteral<Raw<Tags>> extends true ? Tags : never) : never
