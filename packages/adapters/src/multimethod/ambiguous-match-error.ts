/**
 * Several definitions of a multimethod fit, and none is the most specific.
 *
 * @example
 * const isTie = (error: unknown) => error instanceof AmbiguousMatchError
 */
export class AmbiguousMatchError extends Error {
  declare readonly _tag: 'AmbiguousMatchError'

  constructor(message: string) {
    super(message)
    this.name = this._tag = 'AmbiguousMatchError'
  }

  /** Goes by `_tag`, so that `instanceof` also knows the errors of another copy of the package. */
  static override [Symbol.hasInstance](value: unknown): value is AmbiguousMatchError {
    return (value as AmbiguousMatchError | undefined)?._tag === 'AmbiguousMatchError'
  }
}
