import type { AnyAdapter } from '../adapters/adapter.js'
import type { Tag } from '../tags/tag.js'

type TypesOf<Given extends AnyAdapter> = NonNullable<Given['~match2']['types']>

export type VariantsOf<Given extends AnyAdapter> = TypesOf<Given>['variants']
export type BaseOf<Given extends AnyAdapter> = TypesOf<Given>['base']
export type TestedBy<Given extends AnyAdapter> = TypesOf<Given>['tested']
export type TagsOf<Given extends AnyAdapter> = keyof VariantsOf<Given>

/** The values that are sure, or trusted, to have a tag. */
export type CoveredBy<Given extends AnyAdapter> =
  VariantsOf<Given>[Exclude<TagsOf<Given>, TypesOf<Given>['loose']>] | BaseOf<Given>

/** The values that may be matched. */
export type InputOf<Given extends AnyAdapter> = CoveredBy<Given> | TestedBy<Given>

/** The values that are safe to ask about: anything, unless the adapter's tests take less. */
export type DomainOf<Given extends AnyAdapter> = [TestedBy<Given>] extends [never] ? unknown : TestedBy<Given>

/** The type of a `Value` that has the tag `Name`. A test narrows what was known, as it does in an `if`. */
export type VariantOf<Given extends AnyAdapter, Name extends TagsOf<Given>, Value> = [TestedBy<Given>] extends [never]
  ? VariantsOf<Given>[Name]
  : Refine<Value, VariantsOf<Given>[Name]>

/** `Refine<string | string[], unknown[]>` is `string[]`, and `Refine<Animal, Horned>` is `Animal & Horned`. */
export type Refine<Value, Target> = unknown extends Value
  ? Target
  : Target extends unknown
    ? [Related<Value, Target>] extends [never]
      ? Value & Target
      : Related<Value, Target>
    : never

type Related<Value, Target> = Value extends Target
  ? Value
  : Target extends Value
    ? Target
    : Value extends Tag
      ? never
      : Target extends Tag
        ? never
        : keyof Target extends keyof Value
          ? Value & Target
          : never
