import { type Callback, toCallback } from '@match2/core/internal'

export interface EitherOptions {
  readonly when?: unknown
  readonly flip?: unknown
}

/** The handler or guard of `.either` for values that came in the other order. */
export function swap(handler: unknown, flip: unknown = (result: unknown) => result): Callback {
  const straight = toCallback(handler)
  const flipped = toCallback(flip)
  return (a, b, ...extra) => flipped(straight(b, a, ...extra))
}
