// With no `.by`, a case for `undefined` takes every object that has no `_tag`.
import { _, match, matcher, untagged } from '@match2/core'
import { expectTypeOf } from 'expect-type'

const zero = () => 0
type Shape = { _tag: 'Dot' } | { _tag: 'Box' }

// @ts-ignore
matcher<{ id: string } | undefined>().with(undefined, zero)
// @ts-ignore
matcher<Record<string, string> | undefined>().with(undefined, zero).with(_, zero).exhaustive()
// @ts-ignore
matcher<string | string[] | undefined>().with(undefined, zero)
// @ts-ignore
matcher<string | string[] | undefined>().with(['a', undefined], zero)
// @ts-ignore
matcher<'a' | Date | undefined>().with(untagged, zero)
// @ts-ignore
matcher<'a' | Date | undefined>().cases({ [untagged]: zero })
// @ts-ignore
export const generic = <T>(value: T | undefined) => match(value).with(undefined, zero)
// @ts-ignore
matcher<{ id: string }>().with(undefined, zero)

// Whoever means "has no `_tag`" says so.
matcher<{ id: string } | undefined>()
  .by('_tag')
  .with(undefined, (value) => expectTypeOf(value).toEqualTypeOf<{ id: string } | undefined>())
  .exhaustive()
matcher<'a' | string[] | undefined>().by('_tag').with(['a', undefined], zero).exhaustive()
export const stated = <T>(value: T | undefined) => match(value).by('_tag').with(undefined, zero).otherwise(zero)

// Nothing else is refused.
matcher<'a' | 'b' | Date | null | undefined>().with(['a', null], zero).cases({ b: zero }).with(_, zero).exhaustive()
matcher<Shape | Date | undefined>().with(undefined, zero)
matcher<{ _tag?: 'a' } | undefined>().with(undefined, zero)
matcher<'a' | Date>().with(undefined, zero)
// biome-ignore lint/suspicious/noConfusingVoidType: a callback's result has it
matcher<'a' | void>().with(undefined, zero)
matcher<unknown>().with(undefined, zero)
// biome-ignore lint/suspicious/noExplicitAny: users have it
matcher<any>().with(undefined, zero)
matcher<Record<string, 'a'>>().with('a', zero).exhaustive()
export const bare = <T>(value: T) => match(value).with(undefined, zero)
export const primitive = <T extends string>(value: T | undefined) => match(value).with(undefined, zero)
export const tagged = <T extends Shape>(value: T | undefined) => match(value).with(undefined, zero)

// A record may lack the key.
matcher<Record<string, string> | undefined>()
  .by('type')
  .with(undefined, (value) => expectTypeOf(value).toEqualTypeOf<Record<string, string> | undefined>())
matcher<{ meta: Record<string, 'a'> } | null>()
  .by(['meta', 'kind'])
  .with(untagged, (value) => expectTypeOf(value).toEqualTypeOf<{ meta: Record<string, 'a'> } | null>())

// A list may have `null` or `undefined` beside a tag that can occur.
matcher<'a' | undefined>()
  .with([null, undefined], (none) => expectTypeOf(none).toEqualTypeOf<undefined>())
  .with('a', zero)
  .exhaustive()
// @ts-ignore
matcher<'a' | undefined>().with([null], zero)
