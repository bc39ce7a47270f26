import type { Refine } from '../sources/adapter-types.js'

/** What a builder closes to, and what its handlers take and return. */
export interface Mode {
  /** Whether the closing step gives a function, not a result. */
  built: boolean
  extra: readonly unknown[]
  /** Whether `.returns` has fixed the result type. */
  pinned: boolean
  result: unknown
}

/** The mode of a new builder. It is a conditional so that its name does not end up in users' declaration files. */
export type Unpinned<Built extends boolean, Extra extends readonly unknown[]> = [Built, Extra] extends [
  unknown,
  unknown,
]
  ? { built: Built; extra: Extra; pinned: false; result: unknown }
  : never

export type Pinned<How extends Mode, Result> = How extends unknown
  ? { built: How['built']; extra: How['extra']; pinned: true; result: Result }
  : never

/** The pinned result type, or else the inferred one. */
export type Returned<How extends Mode, Inferred> = How['pinned'] extends true ? How['result'] : Inferred

/**
 * Takes a `Signature`, and keeps the argument's own type in `Guard`. The second arm gives a guard that a generic
 * function makes its contextual type, as the first is `never` until `Guard` is known.
 */
export type Keeping<Guard, Signature> = (Guard & Signature) | Signature

/** What a handler knows of its first argument after a guard has held. */
export type GuardedLeft<Guard, Value> = '~narrows' extends keyof Guard
  ? Narrows<Guard['~narrows'], 'left'>
  : // biome-ignore lint/suspicious/noExplicitAny: a predicate's type must fit its parameter, and only `any` fits both ways
    Guard extends (value: any, ...rest: never[]) => value is infer Narrowed
    ? Refine<Value, Narrowed>
    : Value

export type GuardedRight<Guard, Value> = '~narrows' extends keyof Guard ? Narrows<Guard['~narrows'], 'right'> : Value

/** A predicate can narrow only one parameter, so a guard that narrows both says so in a phantom property. */
type Narrows<Phantom, Side extends string> = Phantom extends Record<Side, infer Narrowed> ? Narrowed : never
