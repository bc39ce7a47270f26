import { type Callback, toCallback } from '@match2/core/internal'

export interface EitherOptions {
  readonly when?: unknown
  readonly flip?: unknown
}

/** The handler or guard of `.either` for values that came in the other order. */
export function swap(handler: unknown, options?: EitherOptions): Callback {
  const straight = toCallback(handler)
  const flip = options?.flip === undefined ? undefined : toCallback(options.flip)
  return (a, b, ...extra) => {
    const result = straight(b, a, ...extra)
    return flip ? flip(result) : result
  }
}
