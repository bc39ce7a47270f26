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

  /** Tests `_tag`, so that `instanceof` works across copies of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` may be a user's subclass, which is tested as usual
    return this === AmbiguousMatchError
      ? (value as Partial<AmbiguousMatchError>)?._tag === 'AmbiguousMatchError'
      : super[Symbol.hasInstance](value)
    // biome-ignore-end lint/complexity/noThisInStatic: as above
  }
}
