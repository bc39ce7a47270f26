import type { Refine } from '../facts/overlap.js'
import type { Mode, Returned, Unchecked } from './mode.js'

/** What a case gets from the tags that are still open. */
export interface Reach {
  /** The arguments of its guard and its handler. */
  values: unknown[]
  /** `unknown`, or the error that it is unreachable. */
  check: unknown
}

// These are conditionals so that messages show the function, and not the name of the alias.
export type Handler<Values extends unknown[], How extends Mode, Out> = How extends unknown
  ? (...values: [...Values, ...How['extra']]) => Returned<How, Out>
  : never

/** The parameter for a case's handler. */
export type CaseHandler<Case extends Reach, How extends Mode, Out> = How extends { guessed: true }
  ? Handler<Case['values'], How, Out>
  : Case['check'] & Handler<Case['values'], How, Out>

/**
 * The parameter for a case's guard, which keeps the argument's own type in `Given`. The second arm gives a guard that a
 * generic function makes its contextual type, as the first is `never` until `Given` is known.
 */
export type CaseGuard<Case extends Reach, How extends Mode, Given> = How extends unknown
  ? (Given & Guard<Case['values'], How>) | Guard<Case['values'], How>
  : never

type Guard<Values extends unknown[], How extends Mode> = How extends unknown
  ? (...values: [...Values, ...How['extra']]) => boolean
  : never

/** Gives a handler's parameters a type where a mistake leaves them none. */
export type LooseHandler = [(...values: Unchecked[]) => unknown][0]

/** Types the handlers of a table in the same way, at any depth. */
export interface Handlers {
  readonly [key: PropertyKey]: LooseHandler | Handlers
}

/**
 * What a handler gets after a guard has held. A type predicate narrows the first value. It can narrow no other, so a
 * guard that narrows two says so in a phantom property.
 */
export interface Guarded<Case extends Reach, Given> {
  values: AfterGuard<Case['values'], Given>
  check: Case['check']
}

type AfterGuard<Values extends unknown[], Given> = {
  [Place in keyof Values]: '~narrows' extends keyof Given
    ? Narrows<Given['~narrows'], Place, Values[Place]>
    : Place extends '0'
      ? Predicated<Given, Values[Place]>
      : Values[Place]
}

type Narrows<Phantom, Place, Value> = Place extends '0' | '1'
  ? Phantom extends Record<Place extends '0' ? 'left' : 'right', infer Known>
    ? Known
    : never
  : Value

// biome-ignore lint/suspicious/noExplicitAny: a predicate's type must fit its parameter, and only `any` fits both ways
type Predicated<Given, Value> = Given extends (value: any, ...rest: never[]) => value is infer Known
  ? Refine<Value, Known, Given>
  : Value
