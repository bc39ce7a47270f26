import type { Tag } from '../tags/tag.js'
import type { AnyAdapter } from './adapter.js'

type TypesOf<Given extends AnyAdapter> = NonNullable<Given['~match2']['types']>

export type VariantsOf<Given extends AnyAdapter> = TypesOf<Given>['variants']
export type BaseOf<Given extends AnyAdapter> = TypesOf<Given>['base']
export type TestedBy<Given extends AnyAdapter> = TypesOf<Given>['tested']
export type LooseTagsOf<Given extends AnyAdapter> = TypesOf<Given>['loose']
export type TagsOf<Given extends AnyAdapter> = keyof VariantsOf<Given>

/**
 * The values that are sure, or trusted, to have a tag. No adapter is asked about `null` or `undefined`.
 * It is a conditional so that its name does not end up in users' declaration files.
 */
export type CoveredBy<Given extends AnyAdapter> = [Given] extends [unknown]
  ? OrReadonly<Exclude<VariantsOf<Given>[Exclude<TagsOf<Given>, LooseTagsOf<Given>>], null | undefined>> | BaseOf<Given>
  : never

/** `readonly` is not there at run time, so what takes `string[]` takes `readonly string[]`. */
export type OrReadonly<Value> = Value extends (infer Item)[] ? (Item[] extends Value ? readonly Item[] : Value) : Value

/** The values that may be matched. */
export type InputOf<Given extends AnyAdapter> = CoveredBy<Given> | TestedBy<Given>

/** The values that are safe to ask about: anything, unless the adapter's tests take less. */
export type DomainOf<Given extends AnyAdapter> = [TestedBy<Given>] extends [never]
  ? unknown
  : TestedBy<Given> | null | undefined

/**
 * The type of a `Value` that has the tag `Name`. A test or a tag property narrows what was known, as it does in an
 * `if`. A class gives its instance type, since types of one shape say nothing about classes.
 */
export type VariantOf<Given extends AnyAdapter, Name extends TagsOf<Given>, Value> = [TestedBy<Given>] extends [never]
  ? Given['~match2'] extends { readonly key: PropertyKey }
    ? Within<Value, VariantsOf<Given>[Name]>
    : VariantsOf<Given>[Name]
  : Refine<Value, Exclude<VariantsOf<Given>[Name], null | undefined>>

type Within<Value, Variant> = unknown extends Value
  ? Variant
  : [Extract<Value, Variant>] extends [never]
    ? Variant
    : Extract<Value, Variant>

/** `Refine<string | string[], unknown[]>` is `string[]`, and `Refine<Animal, Horned>` is `Animal & Horned`. */
export type Refine<Value, Target> = unknown extends Value
  ? Target
  : Target extends unknown
    ? [Related<Value, Target>] extends [never]
      ? Value & Target
      : Related<Value, Target>
    : never

type Related<Value, Target> =
  Value extends OrReadonly<Target>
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
