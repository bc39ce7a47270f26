import {
  type Callback,
  fits,
  type History,
  itemsOf,
  noMatch,
  type Reading,
  readTag,
  type Selection,
  toCallback,
  toReading,
  toSelection,
} from '@match2/core/internal'
import { CALLBACKS, checkCount, checkSelectors } from './count.js'

interface Case {
  readonly tags: readonly Selection[]
  readonly guard?: Callback | undefined
  readonly handler: Callback
}

/** The number of values is a type argument, so the run time learns it from the first step that shows it. */
class MatcherNBuilder {
  constructor(
    private readonly count = 0,
    private readonly readings: readonly Reading[] = [{ source: '_tag' }],
    private readonly history: History<Case> = undefined,
  ) {}

  by(...sources: unknown[]): MatcherNBuilder {
    if (this.history) throw new TypeError('.by() must come first')
    const count = sources.length > 1 ? checkCount('matcherN()', sources.length) : 0
    return new MatcherNBuilder(count, (count ? sources : [sources[0]]).map(toReading), { last: [], before: undefined })
  }

  returns(): MatcherNBuilder {
    return this
  }

  with(...given: unknown[]): MatcherNBuilder {
    return this.add('with', given)
  }

  when(...given: unknown[]): MatcherNBuilder {
    return this.add('when', given)
  }

  exhaustive(onUnknown?: unknown): Callback {
    return this.close(onUnknown === undefined ? undefined : toCallback(onUnknown))
  }

  otherwise(handler: unknown): Callback {
    return this.close(toCallback(handler))
  }

  private readingAt(at: number): Reading {
    return this.readings[at % this.readings.length] as Reading
  }

  private add(step: 'with' | 'when', given: readonly unknown[]): MatcherNBuilder {
    const count = this.count || checkCount('matcherN()', given.length - CALLBACKS[step])
    checkSelectors(step, count, given)
    const added: Case = {
      tags: given.slice(0, count).map((selector, at) => toSelection(selector, this.readingAt(at).listed)),
      guard: step === 'when' ? toCallback(given[count]) : undefined,
      handler: toCallback(given.at(-1)),
    }
    return new MatcherNBuilder(count, this.readings, { last: [added], before: this.history })
  }

  private close(fallback: Callback | undefined): Callback {
    const cases = itemsOf(this.history)
    return (...values) => {
      const tags = Array.from({ length: this.count }, (_item, at) => readTag(values[at], this.readingAt(at).source))
      const found = cases.find(
        (each) => each.tags.every((named, at) => fits(named, tags[at])) && (!each.guard || each.guard(...values)),
      )
      const handler = found?.handler ?? fallback
      if (!handler) throw noMatch(values.slice(0, this.count), tags)
      return handler(...values)
    }
  }
}

/**
 * Builds a function that picks a handler by the tags of its first two to eight arguments, whose types `Values` lists.
 * `Extra` lists its further arguments, which guards and handlers get too.
 *
 * @example
 * const allRound = matcherN<[Shape, Shape, Shape]>()
 *   .with('Circle', 'Circle', 'Circle', () => true)
 *   .otherwise(() => false)
 */
export function matcherN(): unknown {
  return new MatcherNBuilder() as never
}
