import { _ } from '@match2/core'
import { type Callback, entryFor, fits, noMatch, type Source, toCallback } from '@match2/core/internal'
import { type EitherOptions, swap } from './swap.js'

/**
 * A match whose tags are read. It holds the first handler that fits until the closing step.
 * It is apart from `matchN`, whose steps get arrays and are several times slower.
 */
export class ReadMatch {
  constructor(
    private readonly a: unknown,
    private readonly b: unknown,
    private readonly left: unknown,
    private readonly right: unknown,
    private readonly sources: readonly Source[],
    private readonly handler?: Callback,
  ) {}

  by(): never {
    throw new TypeError('.by() must come first')
  }

  returns(): ReadMatch {
    return this
  }

  with(left: unknown, right: unknown, handler: unknown): ReadMatch {
    // Most cases miss on a plain tag. The rest is a method of its own, so that V8 can inline this at each step.
    return typeof handler === 'function' &&
      typeof left === 'string' &&
      (left !== this.left || (typeof right === 'string' && right !== this.right))
      ? this
      : this.offer(left, right, handler)
  }

  when(left: unknown, right: unknown, guard: unknown, handler: unknown): ReadMatch {
    const holds = toCallback(guard)
    const chosen = this.with(left, right, handler)
    return chosen !== this && holds(this.a, this.b) ? chosen : this
  }

  either(left: unknown, right: unknown, handler: unknown, options?: EitherOptions): ReadMatch {
    const guard = options?.when
    return guard === undefined
      ? this.with(left, right, handler).with(right, left, swap(handler, options?.flip))
      : this.when(left, right, guard, handler).when(right, left, swap(guard), swap(handler, options?.flip))
  }

  different(handler: unknown): ReadMatch {
    return this.when(_, _, () => this.left !== this.right, handler)
  }

  cases(table: unknown): ReadMatch {
    const inRow = (row: unknown): unknown =>
      typeof row === 'object' ? (entryFor(row, this.right) ?? entryFor(row, _)) : row
    const handler = inRow(entryFor(table, this.left)) ?? inRow(entryFor(table, _))
    return handler ? this.with(_, _, handler) : this
  }

  exhaustive(onUnknown?: unknown): unknown {
    const { handler } = onUnknown === undefined ? this : this.with(_, _, onUnknown)
    if (!handler) throw noMatch([this.a, this.b], [this.left, this.right], this.sources)
    return handler(this.a, this.b)
  }

  otherwise(handler: unknown): unknown {
    return this.with(_, _, handler).exhaustive()
  }

  private offer(left: unknown, right: unknown, given: unknown): ReadMatch {
    const handler = toCallback(given)
    return !this.handler && fits(left, this.left) && fits(right, this.right)
      ? new ReadMatch(this.a, this.b, this.left, this.right, this.sources, handler)
      : this
  }
}
