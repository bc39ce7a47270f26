// Narrowing by an adapter's own variants, as the compiler narrows by a type guard.
import type { DomainOf, Erased, TagsOf, VariantsOf } from '../facts/adapter-types.js'
import type { AnyAdapter } from '../sources/adapter.js'

/** `[variant, whether it is a generic class]` for each chosen tag. */
export type Choice<Given extends AnyAdapter, Name> =
  Name extends TagsOf<Given>
    ? [VariantsOf<Given>[Name], [Erased<VariantsOf<Given>[Name], Given>] extends [never] ? false : true]
    : never

/** A guard that keeps the members of its value's type. Those in `Doubt` may have the chosen type, and still fail it. */
export type VariantGuard<
  Given extends AnyAdapter,
  Name,
  Doubt,
  Chosen extends [unknown, boolean] = Choice<Given, Name>,
  Variant = Chosen[0],
> = [Doubt] extends [never]
  ? <Value extends DomainOf<Given>>(value: Value) => value is Extract<Kept<Chosen, Value>, Value & Variant>
  : <Value extends DomainOf<Given>, Index = never>(
      value: Value,
      index?: Index,
    ) => value is Extract<
      Kept<Chosen, Value> & Mark<Name, Index, Extract<Extract<Value, Doubt>, Variant>>,
      Value & Variant
    >

/**
 * If some members may fail the guard though they have the chosen type, it narrows to a marked type, so that an `else`
 * rules nothing out. `filter` has no `else` and needs no mark: it is known by the index that it passes.
 */
type Mark<Name, Index, MayFail> = [Index] extends [never]
  ? [MayFail] extends [never]
    ? unknown
    : { readonly '~tag': Name }
  : unknown

/**
 * What an `if` keeps of a `Value` that is a `Variant`. `Refine` would do, but a guard is generic in `Value`, so its
 * declaration spells this out, and may use only the compiler's own names. As in a match, `Some<number> | None` keeps
 * `Some<number>`, though any `Some` has the shape of a `None`. Any other member that has the variant's own shape, as an
 * `Animal` may have a `Fish`'s, gives way to the variant.
 */
type Kept<Chosen, Value> = Chosen extends [infer Variant, infer Generic]
  ? unknown extends Value
    ? Variant
    : [Extract<Value, Variant>] extends [never]
      ? [Extract<Variant, Value>] extends [never]
        ? Value & Variant
        : Extract<Variant, Value>
      : Generic extends true
        ? Extract<Value, Variant>
        :
            | Extract<Variant, Value>
            | (Value extends unknown
                ? [Extract<Variant, Value>] extends [never]
                  ? Extract<Value, Variant>
                  : never
                : never)
  : never

// A declaration file spells out an alias that is not exported, and fails on one that is. These give other files the first kind.
export type MarkOf<Name, Index, MayFail> = [Mark<Name, Index, MayFail>][0]
export type KeptOf<Chosen, Value> = [Kept<Chosen, Value>][0]
