import type { Callback } from '../cases/callback.js'
import type { Picker } from './picker.js'

/**
 * Makes the function that picks a handler and calls it. Only its frame stays on the stack while a handler recurses, and
 * each further variable in it costs 150 levels or so.
 */
export function dispatcherOf(pick: Picker, handlers: readonly Callback[]): Callback {
  return handlers.length <= 5 ? callingEach(pick, handlers) : callingAny(pick)
}

function callingAny(pick: Picker): Callback {
  const dispatch: Callback = (...values) => {
    const handler = pick(...values)
    return handler(...values)
  }
  return dispatch
}

/** V8 inlines a call of a constant, but not a call of whatever was picked. So where handlers are few, each has a call of its own. */
function callingEach(pick: Picker, handlers: readonly Callback[]): Callback {
  const [a, b, c, d] = handlers
  const dispatch: Callback = (...values) => {
    const handler = pick(...values)
    if (handler === a) return a(...values)
    if (handler === b) return b(...values)
    if (handler === c) return c(...values)
    if (handler === d) return d(...values)
    return handler(...values)
  }
  return dispatch
}
