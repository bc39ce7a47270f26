import { NoMatchError } from '@match2/core'
import * as Cause from 'effect/Cause'
import * as Effect from 'effect/Effect'
import { AmbiguousMatchError } from '../multimethod/ambiguous-match-error.js'

type AnyEffect = Effect.Effect<unknown, unknown, unknown>

/**
 * Turns a matcher, renderer or multimethod whose handlers return Effects into a function that gives one Effect, and
 * dispatches when that runs. No match, or a multimethod's tie, is a typed failure. Anything else thrown is a defect.
 *
 * @example
 * const run = toEffect(matcher2<Shape, Shape>().otherwise(() => Effect.succeed(1)))
 */
export function toEffect<Dispatch extends (...args: never) => AnyEffect>(
  dispatch: Dispatch,
): (
  ...args: Parameters<Dispatch>
) => Effect.Effect<
  Effect.Success<ReturnType<Dispatch>>,
  | Effect.Error<ReturnType<Dispatch>>
  | NoMatchError
  | (Dispatch extends { audit: unknown } ? AmbiguousMatchError : never),
  Effect.Services<ReturnType<Dispatch>>
> {
  // The peer range lets Effect 3 in, so that its users can install the rest of the package.
  if (!('fromReasons' in Cause)) throw new TypeError('toEffect() needs Effect 4')
  if (typeof dispatch !== 'function')
    throw new TypeError('toEffect() takes a finished matcher, a renderer or a multimethod')
  const mayTie = 'audit' in dispatch
  const isFailure = (error: unknown): boolean =>
    error instanceof NoMatchError || (mayTie && error instanceof AmbiguousMatchError)

  function recover(effect: AnyEffect): AnyEffect {
    return Effect.catchCause(effect, ({ reasons }) => {
      const sorted = reasons.map((reason) =>
        Cause.isDieReason(reason) && isFailure(reason.defect) ? Cause.makeFailReason(reason.defect) : reason,
      )
      return Effect.failCause(Cause.fromReasons(sorted))
    })
  }

  // `render` and `next` dispatch again from inside a handler's Effect. A matcher is done once its handler has returned.
  const dispatchesLate = mayTie || 'extend' in dispatch

  function start(args: never): AnyEffect {
    let effect: unknown
    try {
      effect = dispatch(...args)
    } catch (error) {
      return isFailure(error) ? Effect.fail(error) : Effect.die(error)
    }
    if (!Effect.isEffect(effect))
      throw new TypeError(`A handler under toEffect() must return an Effect, not ${typeof effect}`)
    return dispatchesLate ? recover(effect) : effect
  }

  return (...args) => Effect.suspend(() => start(args as never)) as never
}
