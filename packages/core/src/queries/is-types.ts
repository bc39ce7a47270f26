import type { Covers, Named } from '../cases/selector-types.js'
import type {
  BaseOf,
  DomainOf,
  Erased,
  LooseTagsOf,
  MethodOf,
  TagsOf,
  TestedBy,
  VariantsOf,
} from '../facts/adapter-types.js'
import type { ListedIn } from '../facts/classes/listed.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { Raw } from '../tags/raw.js'
import type { MayFailTest } from './may-fail.js'
import type { ClassTuple, ToTuple, Unrelated, WithoutUnrelated } from './unrelated.js'

/** The type guard that `is` makes. It is a conditional so that its name does not end up in users' declaration files. */
export type GuardFor<Given extends AnyAdapter, Selector, Name = Named<Selector> & TagsOf<Given>> = [Name] extends [
  TagsOf<Given>,
]
  ? GuardOfKind<
      Given,
      Choice<Given, Name>,
      Name,
      true extends MayMiss<Given, Selector, Name, Exclude<TagsOf<Given>, Name>> ? unknown : MayFailTest<Given, Name>
    >
  : never

/** `[variant, whether it is a generic class]` for each chosen tag. */
type Choice<Given extends AnyAdapter, Name> =
  Name extends TagsOf<Given>
    ? [VariantsOf<Given>[Name], [Erased<VariantsOf<Given>[Name], Given>] extends [never] ? false : true]
    : never

/** A guard that keeps the members of its value's type. Those in `Doubt` may have the chosen type, and still fail it. */
type GuardOfKind<Given extends AnyAdapter, Chosen extends [unknown, boolean], Name, Doubt, Variant = Chosen[0]> =
  MethodOf<Given> extends 'class'
    ? ClassGuard<Chosen, ToTuple<ListedIn<Given, Name>>, Name, Doubt>
    : [Doubt] extends [never]
      ? <Value extends DomainOf<Given>>(value: Value) => value is Extract<Kept<Chosen, Value>, Value & Variant>
      : <Value extends DomainOf<Given>, Index = never>(
          value: Value,
          index?: Index,
        ) => value is Extract<
          Kept<Chosen, Value> & Mark<Name, Index, Extract<Extract<Value, Doubt>, Variant>>,
          Value & Variant
        >

/**
 * The type guard that `is` makes for classes. It is exported so that hovers and declaration files can name it, and is not
 * for writing by hand.
 */
export interface ClassGuard<Chosen extends [unknown, boolean], Classes extends ClassTuple, Name, Doubt> {
  // biome-ignore lint/style/useShorthandFunctionType: declaration files would spell a function type out
  <Value, Index = never, Now = 'now'>(
    value: Value,
    index?: Index,
  ): value is Extract<
    Kept<Chosen, WithoutUnrelated<Value, Classes, Now>> &
      Mark<Name, Index, Extract<Extract<Value, Doubt>, Chosen[0]> | Unrelated<Value, Classes, Now>>,
    Value & Chosen[0]
  >
}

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
 * `Animal` may have a `Fish`'s, gives way to the variant, but keeps its optional keys.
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
        : Value extends unknown
          ? [Extract<Variant, Value>] extends [never]
            ? Extract<Value, Variant>
            : keyof Value extends keyof Variant
              ? Extract<Variant, Value>
              : Value & Extract<Variant, Value>
          : never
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
