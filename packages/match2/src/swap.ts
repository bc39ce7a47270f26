import { type Handler, toHandler } from '@match2/core/internal'

export interface EitherOptions {
  readonly flip?: unknown
}

/** The handler of `.either` for values that came in the other order. */
export function swap(handler: unknown, options: EitherOptions | undefined): Handler {
  const straight = toHandler(handler)
  const swapped: Handler = (a, b, ...extra) => straight(b, a, ...extra)
  if (options?.flip === undefined) return swapped
  const flip = toHandler(options.flip)
  return (...values) => flip(swapped(...values))
}
