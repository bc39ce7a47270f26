import type { OrConstraint } from '../checker/constraint.js'
import type { InputOf, TagsOf } from '../facts/adapter-types.js'
import { type AnyAdapter, contractOf } from '../sources/adapter.js'
import { unlistedError } from '../sources/unlisted-error.js'
import type { AllListed } from './all-listed.js'
import type { VariantOf } from './variant-of.js'

type Tagged<
  Given extends AnyAdapter,
  Value,
  Name = TagsOf<Given> | Extract<OrConstraint<Value, Given>, null | undefined>,
> =
  Name extends TagsOf<Given>
    ? { readonly _tag: Name; readonly value: VariantOf<Given, Name, Value> }
    : { readonly _tag: Name; readonly value: Name }

/**
 * Wraps a value as `{ _tag, value }`: a tagged union that `switch`, ts-pattern and Effect can check. It throws if the
 * adapter does not know the value.
 *
 * @example
 * tagged(Shape, Shape.Empty()) // { _tag: 'Empty', value: { _tag: 'Empty' } }
 */
export function tagged<Given extends AnyAdapter, Value extends InputOf<Given> | null | undefined>(
  adapter: Given,
  value: Value & AllListed<Given, Value>,
): Tagged<Given, Value> {
  const contract = contractOf(adapter, 'tagged()')
  if (value == null) return { _tag: value, value } as never
  const tag = contract.tags[contract.indexOf(value)]
  if (tag === undefined) throw unlistedError('tagged()', contract, value)
  return { _tag: tag, value } as never
}
