import type { Covers, Named } from '../cases/selector-types.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { BaseOf, DomainOf, LooseTagsOf, TagsOf, TestedBy, VariantsOf } from '../sources/adapter-types.js'
import type { Refine } from '../sources/overlap.js'
import type { Raw } from '../tags/raw.js'
import type { Doubted } from './doubted.js'

/** The type guard that `is` makes. It is a conditional so that its name does not end up in users' declaration files. */
export type GuardFor<Given extends AnyAdapter, Selector, Name = Named<Selector> & TagsOf<Given>> = [Name] extends [
  TagsOf<Given>,
]
  ? true extends MayMiss<Given, Selector, Name, Exclude<TagsOf<Given>, Name>>
    ? {
        // When a guard fails, the compiler rules its type out. The first signature has a type that no value is known
        // to have, so an `else` rules nothing out. `filter` reads the last one, and has no `else`.
        (value: DomainOf<Given>): value is DomainOf<Given> & VariantsOf<Given>[Name] & { readonly '~tag': Name }
        (
          value: DomainOf<Given>,
        ): value is Extract<Refine<DomainOf<Given>, VariantsOf<Given>[Name], Given>, DomainOf<Given>>
      }
    : GenericGuard<DomainOf<Given>, VariantsOf<Given>[Name], Name, Doubted<Given, Name>>
  : never

/**
 * A guard that keeps the members of its value's type. Where one of them is in `Doubt`, it narrows to a marked type, so
 * that an `else` rules nothing out. `filter` has no `else` and needs no mark: it is known by the index that it passes.
 */
type GenericGuard<Domain, Variant, Name, Doubt> = [Doubt] extends [never]
  ? <Value extends Domain>(value: Value) => value is Extract<Kept<Variant, Value>, Value & Variant>
  : <Value extends Domain, Index = never>(
      value: Value,
      index?: Index,
    ) => value is Extract<Kept<Variant, Value>, Value & Variant> &
      ([Index] extends [never]
        ? [Extract<Extract<Value, Doubt>, Variant>] extends [never]
          ? unknown
          : { readonly '~tag': Name }
        : unknown)

/**
 * What an `if` keeps of a `Value` that is a `Variant`. `Refine` would do, but a guard is generic in `Value`, so its
 * declaration spells this out, and may use only the compiler's own names.
 */
type Kept<Variant, Value> = Variant extends unknown
  ? unknown extends Value
    ? Variant
    : [Extract<Value, Variant> | Extract<Variant, Value>] extends [never]
      ? Value & Variant
      : Extract<Value, Variant> | Extract<Variant, Value>
  : never

/** Has `true` if a value of the chosen tags' type may fail the guard: a listed subclass, say. */
type MayMiss<Given extends AnyAdapter, Selector, Name extends TagsOf<Given>, Other extends TagsOf<Given>> =
  | ([Raw<Name>] extends [Covers<Selector>] ? false : true)
  | ([Name & LooseTagsOf<Given>] extends [never] ? false : true)
  | ([Extract<VariantsOf<Given>[Other] | BaseOf<Given>, VariantsOf<Given>[Name]>] extends [never] ? false : true)
  // An earlier test may take a value that would pass this one too.
  | ([TestedBy<Given>] extends [never]
      ? false
      : [VariantsOf<Given>[Other] & VariantsOf<Given>[Name]] extends [never]
        ? false
        : true)
