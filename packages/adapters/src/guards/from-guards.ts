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

/**
 * Where it expects a bare function type, the compiler fills a generic guard's `T` with `any`, and `value is T & string` would
 * take every value. Beside a property it leaves the guard generic, and `infer` then gives `T` its constraint.
 */
interface AnyGuard extends Predicate<unknown> {
  readonly '~generic'?: never
}

type Proved<Guard> = Guard extends Predicate<infer Value> ? WithoutAny<Value> : never

/** `value is Extract<T, string>` proves `never` for an unconstrained `T`. Such a guard may take any value, and is sure of none. */
type Narrowed<Guard> = [Proved<Guard>] extends [never] ? unknown : Proved<Guard>

type LooseTags<Guards, Key = keyof Guards> = Key extends keyof Guards
  ? [Proved<Guards[Key]>] extends [never]
    ? KeyTag<Key>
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

/** The compiler first tries a call without the guards that a generic call makes, and with no keys. That must pass. */
type Checked<Guards> = [keyof Guards] extends [never]
  ? Record<PropertyKey, unknown>
  : Present<{ [Key in keyof Guards]: Narrowed<Guards[Key]> }> & Compatible<Tested<Guards>>

/**
 * Makes an adapter from type guards. The first that fits gives the tag.
 *
 * @example
 * const Json = fromGuards({ List: Array.isArray, Text: (value: unknown): value is string => typeof value === 'string' })
 */
export function fromGuards<Guards extends Record<keyof Guards, AnyGuard>>(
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
