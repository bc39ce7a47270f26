import { _ } from '@match2/core'
import {
  entryAt,
  entryFor,
  fits,
  type Handler,
  noMatch,
  readTag,
  toHandler,
  toSource,
  toTable,
} from '@match2/core/internal'
import { type EitherOptions, swap } from '../swap.js'
import type { Match2Start } from '../types/steps.js'

/** Holds the first handler that fits until the closing step. A case that does not fit allocates nothing. */
class InlineMatch2 {
  constructor(
    private readonly a: unknown,
    private readonly b: unknown,
    private readonly hasTags?: true,
    private readonly left?: unknown,
    private readonly right?: unknown,
    private readonly handler?: Handler,
  ) {}

  by(...sources: unknown[]): InlineMatch2 {
    if (this.hasTags) throw new TypeError('.by() must come first')
    const { a, b } = this
    return new InlineMatch2(
      a,
      b,
      true,
      readTag(a, toSource(sources[0])),
      readTag(b, toSource(sources[sources.length - 1])),
    )
  }

  returns(): InlineMatch2 {
    return this
  }

  with(left: unknown, right: unknown, handler: unknown): InlineMatch2 {
    // Most cases miss on a plain left tag. This test is small enough for the engine to inline at every step.
    const missed = typeof left === 'string' && left !== this.left && typeof handler === 'function' && this.hasTags
    return missed ? this : this.offer(left, right, handler)
  }

  when(left: unknown, right: unknown, guard: unknown, handler: unknown): InlineMatch2 {
    const match = this.read()
    const holds = toHandler(guard)
    const chosen = match.with(left, right, handler)
    return chosen !== match && holds(match.a, match.b) ? chosen : match
  }

  either(left: unknown, right: unknown, handler: unknown, options?: EitherOptions): InlineMatch2 {
    return this.with(left, right, handler).with(right, left, swap(handler, options))
  }

  different(handler: unknown): InlineMatch2 {
    const match = this.read()
    return match.when(_, _, () => match.left !== match.right, handler)
  }

  cases(table: unknown): InlineMatch2 {
    const match = this.read()
    const inRow = (row: unknown): unknown =>
      typeof row === 'object' ? (entryFor(toTable(row), match.right) ?? entryAt(toTable(row), _)) : row
    const handler = inRow(entryFor(toTable(table), match.left)) ?? inRow(entryAt(toTable(table), _))
    return handler === undefined ? match : match.with(_, _, handler)
  }

  exhaustive(onUnknown?: unknown): unknown {
    const { a, b, left, right, handler } = onUnknown === undefined ? this.read() : this.with(_, _, onUnknown)
    if (!handler) throw noMatch([a, b], [left, right])
    return handler(a, b)
  }

  otherwise(handler: unknown): unknown {
    return this.with(_, _, handler).exhaustive()
  }

  private offer(left: unknown, right: unknown, handler: unknown): InlineMatch2 {
    const match = this.read()
    const checked = toHandler(handler)
    return !match.handler && fits(left, match.left) && fits(right, match.right)
      ? new InlineMatch2(match.a, match.b, true, match.left, match.right, checked)
      : match
  }

  /** `_tag` is left unread until it is clear that no `.by` names something else. */
  private read(): InlineMatch2 {
    return this.hasTags ? this : this.by('_tag')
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
  return new InlineMatch2(a, b) as never
}
