import { readTag, type Source, toSource } from '@match2/core/internal'
import { ReadMatch } from './read-match.js'
import type { Match2Start } from './steps.js'
import type { EitherOptions } from './swap.js'

/**
 * A match before its first step: `_tag` is left unread until it is clear that no `.by` names something else.
 * A flag in `ReadMatch` would cost every step a test, and a subclass of it is slower to construct.
 */
class UnreadMatch {
  constructor(
    private readonly a: unknown,
    private readonly b: unknown,
  ) {}

  by(...sources: unknown[]): ReadMatch {
    return this.read([toSource(sources[0]), toSource(sources.at(-1))])
  }

  returns(): UnreadMatch {
    return this
  }

  with(left: unknown, right: unknown, handler: unknown): ReadMatch {
    return this.read().with(left, right, handler)
  }

  when(left: unknown, right: unknown, guard: unknown, handler: unknown): ReadMatch {
    return this.read().when(left, right, guard, handler)
  }

  either(left: unknown, right: unknown, handler: unknown, options?: EitherOptions): ReadMatch {
    return this.read().either(left, right, handler, options)
  }

  different(handler: unknown): ReadMatch {
    return this.read().different(handler)
  }

  cases(table: unknown): ReadMatch {
    return this.read().cases(table)
  }

  exhaustive(onUnknown?: unknown): unknown {
    return this.read().exhaustive(onUnknown)
  }

  otherwise(handler: unknown): unknown {
    return this.read().otherwise(handler)
  }

  private read(sources: readonly [Source, Source] = ['_tag', '_tag']): ReadMatch {
    return new ReadMatch(this.a, this.b, readTag(this.a, sources[0]), readTag(this.b, sources[1]), sources)
  }
}

/**
 * Picks a handler by the tags of two values, and runs it at the closing step. The first case that fits wins.
 *
 * @example
 * const sameKind = (a: Shape, b: Shape) =>
 *   match2(a, b)
 *     .different(() => false)
 *     .otherwise(() => true)
 */
export function match2<const A, const B>(a: A, b: B): Match2Start<A, B, false, []> {
  return new UnreadMatch(a, b) as never
}
