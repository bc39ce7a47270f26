import type { Fits, IsNever } from '../checker/checks.js'
import type { Constraint, OrConstraint } from '../checker/constraint.js'
import type { OnDemand } from '../checker/on-demand.js'
import type { CompileError } from '../errors/compile-error.js'
import type { DomainOf, InputOf, TestedBy } from '../facts/adapter-types.js'
import type { IsAbsent, Path, ValueAt } from '../facts/properties/property-facts.js'
import type { RulesOf } from '../kinds/table.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { IsLiteral, Marker } from '../tags/raw.js'
import type { Tag } from '../tags/tag.js'
import type { AsPath, FactsOf, ValuePartsOf } from './facts-of.js'

/**
 * The type of a parameter of `.by`: the source itself, or what is wrong with it. `Values` has one `[Value]` a side.
 * A wrong key is refused beside the others that may hold a tag, which editors then offer.
 */
export type CheckedSource<Source, Values extends [unknown]> =
  Suits<Source, Values> extends true
    ? Source
    :
        | (IsOneSided<Source, Values> extends true
            ? CompileError<'One of the values lacks this property. Name a source for each', Source>
            : Refusal<Source, Values>)
        | OnDemand<
            { type: Source extends string ? Exclude<TagKeys<OrConstraint<Values[0], Source>>, Source> : never },
            Source
          >

export type Suits<Source, Values extends [unknown]> = IsNever<Refusal<Source, Values>>

type IsOneSided<Source, Values extends [unknown]> = Source extends PropertyKey | Path
  ? true extends (Values extends unknown ? Suits<Source, Values> : never)
    ? true
    : false
  : false

/** Why a source does not suit some values, or `never`. */
type Refusal<Source, Values extends [unknown]> = OnDemand<{ type: Refusals<Source, Values> }, Source>

type Refusals<Source, Values extends [unknown]> = 0 extends 1 & Source
  ? never
  : Values extends unknown
    ? Source extends AnyAdapter
      ? AdapterRefusal<Source, Values[0], OrConstraint<Values[0], Source>>
      : Source extends PropertyKey | Path
        ? // Beside `undefined`, `.by('_tag')` says that objects without one are meant.
          Constraint<
            Fits<[AsPath<Source>, undefined], [readonly ['_tag'], OrConstraint<Values[0], Source>]>,
            Source
          > extends true
          ? never
          : PathRefusal<Source, Exclude<OrConstraint<Values[0], Source>, Tag>>
        : CompileError<
            '.by() takes a property name, a path or an adapter',
            Source extends Function ? FunctionAdvice : ''
          >
    : never

type FunctionAdvice = 'For a function, match on its result. For a class, use fromClasses()'

type AdapterRefusal<Given extends AnyAdapter, Value, Members> =
  Constraint<[Members] extends [InputOf<Given> | null | undefined] ? true : false, Given> extends true
    ? never
    : [TestedBy<Given>] extends [never]
      ? Fits<FactsOf<ValuePartsOf<Value, Given, Given>, Given, Given>['tags'], Marker | null | undefined> extends true
        ? NotAccepted<Given, NonNullable<Members>>
        : never
      : NotAccepted<Given, Exclude<Members, DomainOf<Given>>>

type NotAccepted<Given extends AnyAdapter, Members> = Given extends unknown
  ? CompileError<`The adapter does not accept this value. ${RulesOf<Given>['words']['refused']}`, Members>
  : never

type PathRefusal<Source, Objects> = Source extends readonly []
  ? CompileError<'A path needs a key'>
  : [Source, number] extends [Path, Source['length' & keyof Source]]
    ? CompileError<'Write the path in place, or declare it as const'>
    : [Objects] extends [never]
      ? never
      : Constraint<IsInEvery<Objects, AsPath<Source>>, Source> extends true
        ? never
        : IsAbsent<ValueAt<Objects, AsPath<Source>, Source>> extends true
          ? Source extends Path
            ? CompileError<'No member of the value has this path', Source>
            : CompileError<'No member of the value has this property', Source>
          : never

/** Whether all the members have a path, which `keyof` shows without a look at each. */
type IsInEvery<Link, Keys> = Keys extends readonly []
  ? true
  : Keys extends readonly [infer Key extends keyof Link, ...infer Rest]
    ? IsInEvery<Link[Key], Rest>
    : false

/** The properties of some member that hold literal tags. */
export type TagKeys<Member> = Member extends Tag ? never : KeysWithTags<Member, keyof Member>

type KeysWithTags<Member, Key> = Key extends keyof Member
  ? [IsLiteral<Key>, IsLiteral<Member[Key]>, Member[Key]] extends [true, true, Tag]
    ? Key
    : never
  : never
