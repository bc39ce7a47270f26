import { Builder } from '../engine/builder.js'
import type { MatchStart } from './steps.js'

/**
 * Builds a function that picks a handler by the tag of its first argument. `Extra` lists its further arguments.
 *
 * @example
 * const isRound = matcher<Shape>()
 *   .with('Circle', () => true)
 *   .otherwise(() => false)
 */
export function matcher<Value, Extra extends readonly unknown[] = []>(): MatchStart<Value, true, Extra> {
  return new Builder(['_tag']) as never
}
