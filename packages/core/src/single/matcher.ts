import { Builder } from '../engine/builder.js'
import { KeysBuilder } from '../keys/builder.js'
import { toKeys } from '../keys/count.js'
import type { MatchStart } from './steps.js'

/** Hands over to a `KeysBuilder` if `.by` names several keys. */
class SingleBuilder extends Builder {
  override by(...given: unknown[]): this {
    // After another step, the plain `.by` throws.
    return given.length < 2 || this.history ? super.by(...given) : (new KeysBuilder(toKeys(given)) as Builder as this)
  }
}

/**
 * Builds a function that picks a handler by the tag of its first argument. `Extra` lists its further arguments.
 *
 * @example
 * const isRound = matcher<Shape>()
 *   .with('Circle', () => true)
 *   .otherwise(() => false)
 */
export function matcher<Value, Extra extends readonly unknown[] = []>(): MatchStart<Value, true, Extra> {
  return new SingleBuilder(['_tag']) as never
}
