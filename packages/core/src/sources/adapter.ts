/**
 * Says how to get the tag of a value.
 *
 * @typeParam Variants - The type of each tag's values: `{ Bear: Bear; Fish: Fish }`.
 * @typeParam Base - A type whose values are all assumed to have a tag. This is not checked.
 * @typeParam Tested - For an adapter that runs tests, the type that they take. A value that may fail all of them needs
 *   a `_` case.
 * @typeParam Loose - Tags whose test is stricter than their type. They do not count towards `.exhaustive()`.
 * @typeParam ByShape - `{ unsure: Tags }` for patterns and schemas, which take no primitive or function for an object.
 *   The tests of those tags may be stricter than their types: they count towards `.exhaustive()`, but a failed `is`
 *   does not narrow.
 * @typeParam Generic - The constructors of the generic classes, whose variants have `unknown` for type arguments.
 */
export interface Adapter<Variants, Base = never, Tested = never, Loose = never, ByShape = unknown, Generic = unknown> {
  readonly '~match2': {
    readonly tags: readonly (keyof Variants)[]
    /** The index of the value's tag in `tags`, or -1. It is never given `null` or `undefined`. */
    readonly indexOf: (value: unknown) => number
    /** Set where every tag is simply the value of this property. */
    readonly key?: PropertyKey
    /** What an error should say of a value that has no tag, where the adapter knows better than "list it". */
    readonly '~advice'?: (value: unknown) => string | undefined
    /** For the compiler alone: absent at run time. */
    readonly types?: {
      variants: Variants
      base: Base
      tested: Tested
      loose: Loose
      byShape?: ByShape
      generic?: Generic
    }
  }
}

/** The part of an adapter that exists at run time. */
export type Contract = Omit<Adapter<Record<PropertyKey, unknown>>['~match2'], 'types'>

export interface AnyAdapter {
  readonly '~match2': Contract & {
    readonly types?: {
      variants: unknown
      base: unknown
      tested: unknown
      loose: unknown
      byShape?: unknown
      generic?: unknown
    }
  }
}

export function contractOf(adapter: AnyAdapter, caller: string): Contract {
  const contract = adapter?.['~match2']
  if (!contract) throw new TypeError(`${caller} takes an adapter first, such as a union() or a fromClasses()`)
  return contract
}

/** The place of a value's tag in the adapter's tags, or -1. */
export function indexIn(contract: Contract, value: unknown): number {
  return value == null ? -1 : contract.indexOf(value)
}
