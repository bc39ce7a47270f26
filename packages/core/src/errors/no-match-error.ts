import type { Tag } from '../tags/tag.js'

/**
 * No case fits the values. The error holds only their tags, and no other data, so it is safe to log.
 *
 * @example
 * const isNoMatch = (error: unknown) => error instanceof NoMatchError
 */
export class NoMatchError extends Error {
  declare readonly _tag: 'NoMatchError'
  /** One tag for each value, or `undefined` for a value that has none. */
  declare readonly tags: readonly Tag[]

  constructor(message: string, tags: readonly Tag[]) {
    super(message)
    this.name = this._tag = 'NoMatchError'
    this.tags = tags
  }

  /** Tests `_tag`, so that `instanceof` works across copies of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` may be a user's subclass, which is tested as usual
    return this === NoMatchError
      ? (value as Partial<NoMatchError>)?._tag === 'NoMatchError'
      : super[Symbol.hasInstance](value)
    // biome-ignore-end lint/complexity/noThisInStatic: as above
  }
}
