import { type Callback, toCallback } from '../cases/callback.js'
import { fits } from '../cases/selector.js'
import { entryFor } from '../cases/table.js'
import { noMatch } from '../errors/no-match.js'
import { toKeys } from '../keys/count.js'
import { InlineMatchN } from '../many/inline-match-n.js'
import { readTag, type Source, toSource } from '../sources/source.js'
import { _ } from '../tags/wildcard.js'
import type { MatchStart } from './steps.js'

/**
 * Holds the first handler that fits until the closing step. It has a source once its tag is read.
 * It is apart from `matchN`, whose steps get arrays and are several times slower.
 */
class InlineMatch {
  constructor(
    private readonly value: unknown,
    private readonly source?: Source,
    private readonly tag?: unknown,
    private readonly handler?: Callback,
  ) {}

  by(...given: unknown[]): InlineMatch | InlineMatchN {
    if (this.source !== undefined) throw new TypeError('.by() must come first')
    if (given.length < 2) return this.readBy(toSource(given[0]))
    return new InlineMatchN(
      [this.value],
      toKeys(given).map((source) => readTag(this.value, source)),
    )
  }

  returns(): InlineMatch {
    return this
  }

  with(selector: unknown, handler: unknown): InlineMatch {
    const match = this.read()
    const checked = toCallback(handler)
    return !match.handler && fits(selector, match.tag)
      ? new InlineMatch(match.value, match.source, match.tag, checked)
      : match
  }

  when(selector: unknown, guard: unknown, handler: unknown): InlineMatch {
    const match = this.read()
    const holds = toCallback(guard)
    const chosen = match.with(selector, handler)
    return chosen !== match && holds(match.value) ? chosen : match
  }

  cases(table: unknown): InlineMatch {
    const match = this.read()
    const handler = entryFor(table, match.tag) ?? entryFor(table, _)
    return handler ? match.with(_, handler) : match
  }

  exhaustive(onUnknown?: unknown): unknown {
    const match = onUnknown === undefined ? this.read() : this.with(_, onUnknown)
    return (match.handler ?? match.miss())(match.value)
  }

  otherwise(handler: unknown): unknown {
    return this.with(_, handler).exhaustive()
  }

  private miss(): never {
    throw noMatch([this.value], [this.tag], [this.source])
  }

  /** `_tag` is left unread until it is clear that no `.by` names something else. */
  private read(): InlineMatch {
    return this.source === undefined ? this.readBy('_tag') : this
  }

  private readBy(source: Source): InlineMatch {
    return new InlineMatch(this.value, source, readTag(this.value, source))
  }
}

/**
 * Picks a handler by the tag of one value, and runs it at the closing step.
 *
 * @example
 * const area = (shape: Shape) =>
 *   match(shape)
 *     .with('Circle', ({ r }) => Math.PI * r * r)
 *     .with('Rect', ({ w, h }) => w * h)
 *     .with('Empty', () => 0)
 *     .exhaustive()
 */
export function match<const Value>(value: Value): MatchStart<Value, false, []> {
  return new InlineMatch(value) as never
}
