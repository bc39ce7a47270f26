import { type Callback, fits, noMatch, readTag, type Source, toCallback, toSource } from '@match2/core/internal'
import { checkCount, checkSelectors, sourcesFor } from './count.js'
import type { Counted } from './count-types.js'
import type { MatchNStart } from './steps.js'

/** Holds the first handler that fits until the closing step. */
class InlineMatchN {
  constructor(
    private readonly values: readonly unknown[],
    private readonly tags?: readonly unknown[],
    private readonly sources?: readonly Source[],
    private readonly handler?: Callback,
  ) {}

  by(...given: unknown[]): InlineMatchN {
    if (this.tags) throw new TypeError('.by() must come first')
    const sources = sourcesFor(this.values.length, given).map(toSource)
    return new InlineMatchN(
      this.values,
      sources.map((source, at) => readTag(this.values[at], source)),
      sources,
    )
  }

  returns(): InlineMatchN {
    return this
  }

  with(...given: unknown[]): InlineMatchN {
    checkSelectors('with', this.values.length, given)
    return this.read().offer(given, given[given.length - 1])
  }

  when(...given: unknown[]): InlineMatchN {
    checkSelectors('when', this.values.length, given)
    const match = this.read()
    const holds = toCallback(given[given.length - 2])
    const chosen = match.offer(given, given[given.length - 1])
    return chosen !== match && holds(...match.values) ? chosen : match
  }

  exhaustive(onUnknown?: unknown): unknown {
    if (onUnknown !== undefined) return this.otherwise(onUnknown)
    const { values, tags = [], sources, handler } = this.read()
    if (!handler) throw noMatch(values, tags, sources)
    return handler(...values)
  }

  otherwise(given: unknown): unknown {
    const { values, handler } = this.read()
    const fallback = toCallback(given)
    return (handler ?? fallback)(...values)
  }

  /** `_tag` is left unread until it is clear that no `.by` names something else. */
  private read(): InlineMatchN {
    if (this.tags) return this
    return new InlineMatchN(
      this.values,
      this.values.map((value) => readTag(value, '_tag')),
    )
  }

  private offer(selectors: readonly unknown[], given: unknown): InlineMatchN {
    const handler = toCallback(given)
    const { values, tags = [], sources } = this
    if (this.handler) return this
    for (let at = 0; at < tags.length; at++) if (!fits(selectors[at], tags[at])) return this
    return new InlineMatchN(values, tags, sources, handler)
  }
}

/**
 * Picks a handler by the tags of two to eight values, and runs it at the closing step. The first case that fits wins.
 *
 * @example
 * const allRound = (a: Shape, b: Shape, c: Shape) =>
 *   matchN(a, b, c)
 *     .with('Circle', 'Circle', 'Circle', () => true)
 *     .otherwise(() => false)
 */
export function matchN<const Values extends readonly unknown[]>(
  ...values: Counted<Values>
): MatchNStart<Values, false, []> {
  checkCount('matchN()', values.length)
  return new InlineMatchN(values) as never
}
