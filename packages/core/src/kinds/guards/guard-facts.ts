import type { IsNever } from '../../checker/checks.js'
import type { Constraint } from '../../checker/constraint.js'
import type { ByShapeOf, CoveredBy, OwnType, TagsOf } from '../../facts/adapter-types.js'
import type { Fact } from '../../facts/fact.js'
import type { IsTypeLiteral, PossibleIntersections, RelatedPart } from '../../facts/overlap.js'
import type { AnyAdapter } from '../../sources/adapter.js'
import type { Unlisted } from '../../tags/raw.js'
import type { Tag } from '../../tags/tag.js'
import type { ObjectsOnly } from './objects-only.js'

/**
 * What guards, patterns or schemas say about each member of a value's type. A tag has the members that an `if` on its
 * test would keep. Where none is related to it, any member may still pass: a `Cat` may turn out to be `Horned`.
 */
export type GuardFacts<Members, Given extends AnyAdapter, Declared, Now> = FactsByTag<
  Constraint<MembersThatAre<Members, SureToPass<Given, Now>, 'covered'>, Now>,
  Constraint<MembersThatAre<Members, SureToPass<Given, Now>, 'stray'>, Now>,
  NonNullable<Declared>,
  Given,
  Now
>

type SureToPass<Given extends AnyAdapter, Now> =
  unknown extends ByShapeOf<Given> ? CoveredBy<Given> : ObjectsOnly<CoveredBy<Given>, Now>

type FactsByTag<Covered, Strays, Declared, Given extends AnyAdapter, Now, Name = TagsOf<Given>> =
  | (Strays extends unknown ? Fact<'stray', Unlisted, Strays> : never)
  | (Name extends TagsOf<Given> ? FactsOfTag<Covered, Strays, Declared, Name, OwnType<Given, Name>, Now> : never)

type FactsOfTag<Covered, Strays, Declared, Name, Variant, Now> =
  IsNever<Constraint<RelatedPart<Declared, Variant>, Now>> extends true
    ? WholeAndWithin<
        Name,
        Constraint<PossibleIntersections<Covered, Variant>, Now>,
        Constraint<PossibleIntersections<Strays, Variant>, Now>
      >
    : WholeAndWithin<
        Name,
        Constraint<RelatedPart<Covered, Variant>, Now>,
        Constraint<RelatedPart<Strays, Variant>, Now>
      >

type WholeAndWithin<Name, Whole, Within> =
  | (Whole extends unknown ? Fact<'whole', Name, Whole> : never)
  | (Within extends unknown ? Fact<'within', Name, Within> : never)

/** The members that are sure to pass some test, or those that may fail them all. */
type MembersThatAre<Member, Covered, Which> = Member extends unknown
  ? Member extends (Member extends Tag ? ForPrimitives<Covered> : Covered)
    ? Which extends 'covered'
      ? Member
      : never
    : Which extends 'stray'
      ? Member
      : never
  : never

/** A test for `{ length: number }` is likely to want an object, though a string has that shape. */
type ForPrimitives<Covered> = unknown extends Covered
  ? unknown
  : Covered extends Tag
    ? Covered
    : [keyof Covered, IsTypeLiteral<Covered>] extends [never, true]
      ? Covered
      : never
