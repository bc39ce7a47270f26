import type { IsNever } from '../checker/checks.js'
import type { Constraint, IsGeneric, KnownKeysOf, UnionPart } from '../checker/constraint.js'
import type { OnDemand } from '../checker/on-demand.js'
import type { AbsentFacts, Fact, OfParameter, WithRole } from '../facts/fact.js'
import type { Path, PathFacts } from '../facts/properties/property-facts.js'
import type { RulesOf } from '../kinds/table.js'
import type { AnyAdapter } from '../sources/adapter.js'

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
    ? OnDemand<LazyFacts<'anything', Members, Source, never, never>, Source>
    : AbsentFacts<Members> | OnDemand<LazyFacts<'adapter', Members, Source, Declared, Now>, Source>
  : OnDemand<LazyFacts<'path', Members, Source, Declared, Now>, Now>

/**
 * To compare two builders, the checker measures the variance of all that they hold. As this is one interface with `in out`, it
 * compares only the arguments. The rules of every kind would cost it millions of instantiations.
 */
interface LazyFacts<in out By, in out Members, in out Source, in out Declared, in out Now> {
  type: By extends 'path'
    ? PathFacts<Members, AsPath<Source>, Declared, Now>
    : [Source] extends [AnyAdapter]
      ? By extends 'anything'
        ? RulesOf<Source, Members>['anything']
        : RulesOf<Source, Exclude<Members, null | undefined>, Declared, Now>['facts']
      : never
}
