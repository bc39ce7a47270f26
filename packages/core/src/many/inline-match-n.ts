import { type Callback, toCallback } from '../cases/callback.js'
import { fits } from '../cases/selector.js'
import { noMatch } from '../errors/no-match.js'
import { checkSelectors } from '../keys/count.js'
import type { Source } from '../sources/source.js'

function allFit(selectors: readonly unknown[], tags: readonly unknown[]): boolean {
  return tags.every((tag, at) => fits(selectors[at], tag))
}

/**
 * An inline match on several tags, which are read: one of each value, or all of one value. It holds the first handler
 * that fits until the closing step.
 */
export class InlineMatchN {
  /** Only several values have `sources`. A key that one value lacks is no mistake, and needs no advice in an error. */
  constructor(
    private readonly values: readonly unknown[],
    private readonly tags: readonly unknown[],
    private readonly sources?: readonly Source[],
    private readonly handler?: Callback,
  ) {}

  by(): never {
    throw new TypeError('.by() must come first')
  }

  returns(): InlineMatchN {
    return this
  }

  with(...given: unknown[]): InlineMatchN {
    checkSelectors(given, this.tags.length)
    const handler = toCallback(given[this.tags.length])
    return !this.handler && allFit(given, this.tags)
      ? new InlineMatchN(this.values, this.tags, this.sources, handler)
      : this
  }

  when(...given: unknown[]): InlineMatchN {
    checkSelectors(given, this.tags.length, true)
    const holds = toCallback(given.splice(-2, 1)[0])
    const chosen = this.with(...given)
    return chosen !== this && holds(...this.values) ? chosen : this
  }

  cases(): never {
    throw new TypeError('.cases() takes one key. Use .with()')
  }

  exhaustive(onUnknown?: unknown): unknown {
    return this.otherwise(onUnknown === undefined ? (this.handler ?? this.miss()) : onUnknown)
  }

  otherwise(handler: unknown): unknown {
    const fallback = toCallback(handler)
    return (this.handler ?? fallback)(...this.values)
  }

  private miss(): never {
    throw noMatch(this.sources ? this.values : [], this.tags, this.sources)
  }
}
