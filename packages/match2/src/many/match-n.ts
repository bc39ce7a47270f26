import { InlineMatchN, readTag, type Source, toSource } from '@match2/core/internal'
import { checkCount, sourcesFor } from './count.js'
import type { Counted } from './count-types.js'
import type { MatchNStart } from './start.js'

/** A match before its first step: `_tag` is left unread until it is clear that no `.by` names something else. */
class UnreadMatchN {
  constructor(private readonly values: readonly unknown[]) {}

  by(...given: unknown[]): InlineMatchN {
    return this.read(sourcesFor(this.values.length, given).map(toSource))
  }

  returns(): UnreadMatchN {
    return this
  }

  with(...given: unknown[]): InlineMatchN {
    return this.read().with(...given)
  }

  when(...given: unknown[]): InlineMatchN {
    return this.read().when(...given)
  }

  exhaustive(onUnknown?: unknown): unknown {
    return this.read().exhaustive(onUnknown)
  }

  otherwise(handler: unknown): unknown {
    return this.read().otherwise(handler)
  }

  private read(sources: readonly Source[] = []): InlineMatchN {
    const tags = this.values.map((value, at) => readTag(value, sources[at] ?? '_tag'))
    return new InlineMatchN(this.values, tags, sources)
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
  return new UnreadMatchN(values) as never
}
