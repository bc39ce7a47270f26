import { type Callback, toCallback } from '@match2/core/internal'

export interface EitherOptions {
  readonly when?: unknown
  readonly flip?: unknown
}

/** The handler or guard of `.either` for values that came in the other order. */
export function swap(handler: unknown, options?: EitherOptions): Callback {
  const straight = toCallback(handler)
  const swapped: Callback = (a, b, ...extra) => straight(b, a, ...extra)
  if (options?.flip === undefined) return swapped
  const flip = toCallback(options.flip)
  return (...values) => flip(swapped(...values))
}
