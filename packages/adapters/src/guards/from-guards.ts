import type { Adapter } from '@match2/core'
import type { CompileError, OfKind } from '@match2/core/internal'
import { functionIn, type KeyTag } from '../listing.js'
import { firstFit, type Present } from './first-fit.js'

// biome-ignore lint/suspicious/noExplicitAny: a predicate's type must fit its parameter, and only `any` fits both ways
type Predicate<Narrowed> = (value: any) => value is Narrowed

/** `Array.isArray` narrows to `any[]`, which would switch checking off in a handler. */
type WithoutAny<Value> = 0 extends 1 & Value
  ? unknown
  : Value extends (infer Item)[]
    ? 0 extends 1 & Item
      ? unknown[]
      : Value
    : Value

type Narrowed<Guard> = Guard extends Predicate<infer Value> ? WithoutAny<Value> : never

/**
 * The tags whose guards say nothing of what they accept. The compiler fills a generic guard's `T` with `any`, so
 * `value is T & Named` becomes `value is any`, though most values fail it.
 */
type LooseTags<Guards, Key = keyof Guards> = Key extends keyof Guards
  ? Guards[Key] extends Predicate<infer Value> & ((value: infer Taken) => unknown)
    ? [0, 0] extends [1 & Value, 1 & Taken]
      ? KeyTag<Key>
      : never
    : never
  : never

/** What all the guards take. */
type Tested<Guards> = {
  [Key in keyof Guards]: (
    value: Guards[Key] extends (value: infer Value) => unknown ? (unknown extends Value ? unknown : Value) : never,
  ) => void
}[keyof Guards] extends (value: infer Common) => void
  ? Common
  : never

type Compatible<Common> = [Common] extends [never]
  ? CompileError<'Every guard may be given every value, but these take no type in common'>
  : unknown

/** The compiler first tries a call without its generic guards, such as `Option.isSome`, and with no keys. That must pass. */
type Checked<Guards> = [keyof Guards] extends [never]
  ? Record<PropertyKey, unknown>
  : Present<{ [Key in keyof Guards]: Narrowed<Guards[Key]> }> & Compatible<Tested<Guards>>

/**
 * Makes an adapter from type guards. The first that fits gives the tag.
 *
 * @example
 * const Json = fromGuards({ List: Array.isArray, Text: (value: unknown): value is string => typeof value === 'string' })
 */
export function fromGuards<Guards extends Record<keyof Guards, Predicate<unknown>>>(
  guards: Guards & NoInfer<Checked<Guards>>,
): Adapter<
  { -readonly [Key in keyof Guards as KeyTag<Key>]: Narrowed<Guards[Key]> },
  never,
  Tested<Guards>,
  LooseTags<Guards>
> &
  OfKind<'guards'> {
  return firstFit(guards, 'fromGuards()', functionIn) as never
}
