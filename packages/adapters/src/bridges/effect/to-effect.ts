import { NoMatchError } from '@match2/core'
import * as Effect from 'effect/Effect'
import { AmbiguousMatchError } from '../../multimethod/ambiguous-match-error.js'
import { ownErrorsOf } from '../../own-errors.js'
import { failDefects } from './cause.js'

type AnyEffect = Effect.Effect<unknown, unknown, unknown>

// Effect 3 and 4 have these three under different names.
type SuccessOf<Given> = Given extends Effect.Effect<infer Success, infer _Failure, infer _Services> ? Success : never
type FailureOf<Given> = Given extends Effect.Effect<infer _Success, infer Failure, infer _Services> ? Failure : never
type ServicesOf<Given> = Given extends Effect.Effect<infer _Success, infer _Failure, infer Services> ? Services : never

/** The errors that have been failures. One that comes back as a defect was made one on purpose, by `orDie` say. */
const failed = /* @__PURE__ */ new WeakSet<object>()

/**
 * Turns a matcher, renderer or multimethod whose handlers return Effects into a function that gives one Effect, and
 * matches when that runs. Its own `NoMatchError` or `AmbiguousMatchError` is a typed failure. Anything else thrown is a
 * defect.
 *
 * @example
 * const run = toEffect(matcher2<Shape, Shape>().otherwise(() => Effect.succeed(1)))
 */
export function toEffect<Dispatch extends (...args: never) => AnyEffect>(
  dispatch: Dispatch,
): (
  ...args: Parameters<Dispatch>
) => Effect.Effect<
  SuccessOf<ReturnType<Dispatch>>,
  FailureOf<ReturnType<Dispatch>> | NoMatchError | (Dispatch extends { audit: unknown } ? AmbiguousMatchError : never),
  ServicesOf<ReturnType<Dispatch>>
> {
  if (typeof dispatch !== 'function')
    throw new TypeError('toEffect() takes a finished matcher, a renderer or a multimethod')
  const mayTie = 'audit' in dispatch
  const isOwn = ownErrorsOf(dispatch)
  // `render` and `next` dispatch again from inside a handler's Effect. A matcher is done once its handler has returned.
  const dispatchesLate = mayTie || 'extend' in dispatch

  /** Whether an error becomes a failure now. A plain function keeps no record, so any miss is taken for its own. */
  function claim(error: unknown): boolean {
    const claimed = isOwn
      ? isOwn(error) && !failed.has(error as object)
      : error instanceof NoMatchError || (mayTie && error instanceof AmbiguousMatchError)
    if (claimed) failed.add(error as object)
    return claimed
  }

  function start(args: never): AnyEffect {
    let effect: unknown
    try {
      effect = dispatch(...args)
    } catch (error) {
      return claim(error) ? Effect.fail(error) : Effect.die(error)
    }
    if (!Effect.isEffect(effect))
      throw new TypeError(`A handler under toEffect() must return an Effect, not ${typeof effect}`)
    if (!dispatchesLate) return effect
    return Effect.matchCauseEffect(effect, {
      onSuccess: Effect.succeed,
      onFailure: (cause) => Effect.failCause(failDefects(cause, claim)),
    })
  }

  return (...args) => Effect.suspend(() => start(args as never)) as never
}
