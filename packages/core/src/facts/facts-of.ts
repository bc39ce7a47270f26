import type { IsNever } from '../checker/checks.js'
import type { Constraint, IsGeneric, KnownKeysOf, UnionPart } from '../checker/constraint.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { Unlisted, Unnamed } from '../tags/raw.js'
import type { MethodOf, OwnType, ProvingTypes, TagsOf } from './adapter-types.js'
import type { ClassFacts } from './classes/class-facts.js'
import type { AbsentFacts, Fact, OfParameter, Role, WithRole } from './fact.js'
import type { GuardFacts } from './guards/guard-facts.js'
import type { Path, PropertyFacts } from './properties/property-facts.js'
import type { UnionFacts } from './unions/union-facts.js'

/** A property is a path of one key. */
export type AsPath<Source> = Source extends Path ? Source : [Source]

/** A value's type, split into the members that are known, those that are type parameters, and their constraint. */
export type ValueParts = [known: unknown, generic: unknown, constraint: unknown]

export type ValuePartsOf<Value, Source, Now> =
  IsGeneric<Value, Now> extends true
    ? Triple<
        UnionPart<Value, 'known', Now>,
        UnionPart<Value, 'generic', Now>,
        BoundOf<UnionPart<Value, 'generic', Now>, Source, Now>
      >
    : Triple<Value, never, never>

type BoundOf<Generic, Source, Now, Bound = Constraint<Generic, Now>> = unknown extends Bound
  ? [Source] extends [AnyAdapter]
    ? unknown
    : KnownKeysOf<Generic, Now>
  : Bound

/** Keeps the parts as they are now, also when the user's type parameter is filled in later. */
type Triple<Known, Generic, Bound> = [Known, Generic, Bound]

/** All that a source says about a value's type. A type parameter is matched by its constraint, and keeps its name. */
export type FactsOf<
  Of extends ValueParts,
  Source,
  Now,
  Known extends Fact = Extract<MemberFacts<Of[0], Source, Of[0], Now>, Fact>,
> =
  | Known
  | (IsNever<Of[2]> extends true
      ? never
      : OfParameter<
          LeavingNamedClasses<Extract<MemberFacts<Of[2], Source, Of[0] | Of[2], Now>, Fact>, Of[2], Known>,
          Of[1]
        >)

/** In `T | Wrap<T>`, a `T` that may be anything may be a `Wrap` too. As after an `instanceof`, its case gets `Wrap<T>`. */
type LeavingNamedClasses<Facts extends Fact, Bound, Known extends Fact> = unknown extends Bound
  ? Exclude<Facts, { role: 'within'; tags: WithRole<Known, 'whole'>['tags'] }>
  : Facts

type MemberFacts<Members, Source, Declared, Now> = [Source] extends [AnyAdapter]
  ? unknown extends Members
    ? AnythingFacts<Members, Source>
    :
        | AbsentFacts<Members>
        | OnDemand<{ facts: PresentFacts<Exclude<Members, null | undefined>, Source, Declared, Now> }, Source>
  : PropertyFacts<Members, AsPath<Source>, Now>

type PresentFacts<Members, Given extends AnyAdapter, Declared, Now> =
  MethodOf<Given> extends 'key'
    ? UnionFacts<Members, Given, Now>
    : MethodOf<Given> extends 'guard'
      ? GuardFacts<Members, Given, Declared, Now>
      : ClassFacts<Members, Given, Declared, Now>

/**
 * Hides some facts until the adapter is known: the checker works out an object's members only on demand, and cannot see
 * into an `infer`. Without this it walks all the rules for each of our declarations that has a side in it, at ten
 * times the cost. See `Constraint` for the `| {}`.
 */
type OnDemand<Lazy, Given> = [Given, Lazy] extends [unknown, { facts: infer Facts } | {}] ? Facts : never

/** `unknown` and `any` may have every tag, or none. Under a `union`, an object without the key has `undefined`. */
type AnythingFacts<Anything, Given extends AnyAdapter> =
  MethodOf<Given> extends 'key'
    ? Fact<'stray', Unnamed, Anything> | Fact<'whole', null | undefined, Anything> | OwnFacts<Given, 'within'>
    : unknown extends ProvingTypes<Given>
      ? AbsentFacts<null | undefined> | OwnFacts<Given, 'whole'>
      :
          | Fact<'stray', Unlisted, Anything>
          | Fact<'within', null, null>
          | Fact<'within', undefined, undefined>
          | OwnFacts<Given, 'within'>

type OwnFacts<Given extends AnyAdapter, Kind extends Role, Name = TagsOf<Given>> =
  Name extends TagsOf<Given> ? Fact<Kind, Name, OwnType<Given, Name>> : never
