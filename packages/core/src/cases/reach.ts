import type { Constraint } from '../checker/constraint.js'
import type { CompileError, Unreachable } from '../errors/compile-error.js'
import type { LooseHandler, Reach } from './handler-types.js'
import type { Mistaken, Mode, Unchecked } from './mode.js'
import type { Guess, IsMistake } from './selector-types.js'

/**
 * What a case gets: `Lazy['type']`, hidden until the step's `Selectors` are known. The checker explores both branches of
 * a conditional that waits for them, several times a call, and would walk all the tags each time. It cannot see into an
 * `infer`, and it works out an object's members only on demand. This cuts the cost of a match about sixfold.
 *
 * After a misspelled tag the handler may do anything with its arguments. `Like` has a place for each.
 */
export type Selecting<Selectors, Like extends unknown[], Lazy> = Placed<
  Like,
  [Selectors, IsMistake<Selectors> extends true ? { type: { values: Unchecked; check: unknown } } : Lazy] extends [
    unknown,
    { type: infer Known extends Reach },
  ]
    ? Known
    : never
>

/** Gives a case one argument for each place of `Like`, even while a selector's type parameter keeps their types waiting. */
export interface Placed<Like extends unknown[], Case extends Reach> {
  values: { [Place in keyof Like]: Case['values'][Place & keyof Case['values']] }
  check: Case['check']
}

/** The `check` of an unreachable case. Its signature keeps the compiler from explaining the handler's result instead. */
export type Dead<Case> = [Case] extends [unknown] ? Unreachable<Case> & LooseHandler : never

/** The same for tags that several keys never have together. */
export type Impossible<Case> = [Case] extends [unknown]
  ? CompileError<'This case is unreachable: no value has these tags together', Case> & LooseHandler
  : never

/** The mode after a case with these selectors. It must not wait for one whose type is a type parameter, hence `Now`. */
export type ModeAfter<How extends Mode, Selectors, Now> = Now extends unknown
  ? Constraint<IsMistake<Selectors>, Now> extends true
    ? Mistaken<How>
    : Constraint<Selectors extends Guess ? true : never, Now> extends never
      ? How
      : How & { guessed: true }
  : never
