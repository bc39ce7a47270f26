import type { OfKind } from '../kinds/table.js'
import type { JsKinds } from '../kinds/type-of/type-of-facts.js'
import type { Adapter, Contract } from '../sources/adapter.js'

const contract: Contract = {
  tags: ['string', 'number', 'bigint', 'boolean', 'symbol', 'function', 'array', 'object'],
  // The engine answers `typeof value === 'string'` without making the string.
  indexOf(value) {
    if (typeof value === 'object') return Array.isArray(value) ? 6 : 7
    if (typeof value === 'string') return 0
    if (typeof value === 'number') return 1
    if (typeof value === 'boolean') return 3
    return typeof value === 'function' ? 5 : typeof value === 'bigint' ? 2 : 4
  },
}

/**
 * An adapter that tags a value by its kind: what `typeof` says, or `'array'`. `null` and `undefined` are their own tags.
 *
 * @example
 * const lines = (text: string | string[] | undefined) =>
 *   match(text)
 *     .by(typeOf)
 *     .with(undefined, () => [])
 *     .with('string', (line) => [line])
 *     .with('array', (all) => all)
 *     .exhaustive()
 */
export const typeOf: Adapter<JsKinds, never, {}> & OfKind<'typeOf'> = { '~match2': contract } as never
