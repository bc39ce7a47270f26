import type { Adapter } from '@match2/adapters/ts-pattern'
import type { Arbitrary } from 'fast-check'

/** An adapter with the one tag `It`, and values of that tag's type. */
export interface Row {
  readonly adapter: Adapter<{ It: unknown }, never, unknown, 'It'>
  readonly values: Arbitrary<unknown>
  readonly takesAll: boolean
}

/** Compiles only if `Values` is the pattern's whole type, and the types call the pattern loose or not as expected. */
type Verdict<Expected> = <Type, Loose, Values>(
  adapter: Adapter<{ It: Type }, never, unknown, Loose>,
  values: Arbitrary<Values> &
    NoInfer<[Type, Loose] extends [Values, Expected] ? unknown : { expected: Expected; loose: Loose; type: Type }> &
    NoInfer<[Values, Expected] extends [Type, Loose] ? unknown : { expected: Expected; loose: Loose; type: Type }>,
) => Row

const row = (takesAll: boolean) => (adapter: unknown, values: unknown) => ({ adapter, values, takesAll }) as Row

/** The pattern covers its type, and must take every value. */
export const covers: Verdict<never> = row(true)
/** The pattern covers nothing, and must reject some value. */
export const rejects: Verdict<'It'> = row(false)
/** The pattern takes every value, but its type is also that of one that does not. */
export const doubted: Verdict<'It'> = row(true)
