import { type Callback, toCallback } from '../cases/callback.js'
import { fits } from '../cases/selector.js'
import { entryAt, entryFor, toTable } from '../cases/table.js'
import { noMatch } from '../errors/no-match.js'
import { readTag, toSource } from '../sources/source.js'
import { _ } from '../tags/wildcard.js'
import type { MatchStart } from './steps.js'

/** Holds the first handler that fits until the closing step. */
class InlineMatch {
  constructor(
    private readonly value: unknown,
    private readonly hasTag = false,
    private readonly tag?: unknown,
    private readonly handler?: Callback,
  ) {}

  by(source: unknown): InlineMatch {
    if (this.hasTag) throw new TypeError('.by() must come first')
    return new InlineMatch(this.value, true, readTag(this.value, toSource(source)))
  }

  returns(): InlineMatch {
    return this
  }

  with(selector: unknown, handler: unknown): InlineMatch {
    const match = this.read()
    const checked = toCallback(handler)
    return !match.handler && fits(selector, match.tag) ? new InlineMatch(match.value, true, match.tag, checked) : match
  }

  when(selector: unknown, guard: unknown, handler: unknown): InlineMatch {
    const match = this.read()
    const holds = toCallback(guard)
    const chosen = match.with(selector, handler)
    return chosen !== match && holds(match.value) ? chosen : match
  }

  cases(table: unknown): InlineMatch {
    const match = this.read()
    const handler = entryFor(toTable(table), match.tag) ?? entryAt(toTable(table), _)
    return handler === undefined ? match : match.with(_, handler)
  }

  exhaustive(onUnknown?: unknown): unknown {
    const { value, tag, handler } = onUnknown === undefined ? this.read() : this.with(_, onUnknown)
    if (!handler) throw noMatch([value], [tag])
    return handler(value)
  }

  otherwise(handler: unknown): unknown {
    return this.with(_, handler).exhaustive()
  }

  /** `_tag` is left unread until it is clear that no `.by` names something else. */
  private read(): InlineMatch {
    return this.hasTag ? this : this.by('_tag')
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
