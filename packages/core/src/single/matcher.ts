import { type Callback, toCallback } from '../cases/callback.js'
import { type History, itemsOf } from '../cases/history.js'
import { type Reading, toReading } from '../cases/reading.js'
import { type Selection, toSelection } from '../cases/selector.js'
import { casesOf } from '../cases/table.js'
import { noMatch } from '../errors/no-match.js'
import { readTag } from '../sources/source.js'
import { _ } from '../tags/wildcard.js'
import type { MatchStart } from './steps.js'

interface Case {
  readonly tags: Selection
  readonly guard?: Callback
  readonly handler: Callback
}

class MatcherBuilder {
  constructor(
    private readonly reading: Reading = { source: '_tag' },
    private readonly history: History<Case> = undefined,
  ) {}

  by(source: unknown): MatcherBuilder {
    if (this.history) throw new TypeError('.by() must come first')
    return new MatcherBuilder(toReading(source)).add([])
  }

  returns(): MatcherBuilder {
    return this
  }

  with(selector: unknown, handler: unknown): MatcherBuilder {
    return this.add([this.toCase(selector, handler)])
  }

  when(selector: unknown, guard: unknown, handler: unknown): MatcherBuilder {
    return this.add([{ ...this.toCase(selector, handler), guard: toCallback(guard) }])
  }

  cases(table: unknown): MatcherBuilder {
    return this.add(casesOf(table, this.reading.listed).map(([tags, entry]) => ({ tags, handler: toCallback(entry) })))
  }

  exhaustive(onUnknown?: unknown): Callback {
    return onUnknown === undefined ? compile(this.reading, itemsOf(this.history)) : this.otherwise(onUnknown)
  }

  otherwise(handler: unknown): Callback {
    return this.with(_, handler).exhaustive()
  }

  private toCase(selector: unknown, handler: unknown): Case {
    return { tags: toSelection(selector, this.reading.listed), handler: toCallback(handler) }
  }

  private add(cases: readonly Case[]): MatcherBuilder {
    return new MatcherBuilder(this.reading, { last: cases, before: this.history })
  }
}

/** Gives each tag the cases that can serve it: some guarded ones, then at most one without a guard. */
function compile({ source }: Reading, cases: readonly Case[]): Callback {
  const named = new Map<unknown, Case[]>()
  const others: Case[] = []
  for (const added of cases) {
    const lists = added.tags === _ ? [others, ...named.values()] : added.tags.map(listOf)
    for (const list of lists) if (list.length === 0 || list.at(-1)?.guard) list.push(added)
  }

  function listOf(tag: unknown): Case[] {
    const list = named.get(tag) ?? [...others]
    named.set(tag, list)
    return list
  }

  return (value, ...extra) => {
    const tag = readTag(value, source)
    for (const { guard, handler } of named.get(tag) ?? others) {
      if (!guard || guard(value, ...extra)) return handler(value, ...extra)
    }
    throw noMatch([value], [tag])
  }
}

/**
 * Builds a function that picks a handler by the tag of its first argument. `Extra` lists its further arguments.
 *
 * @example
 * const isRound = matcher<Shape>()
 *   .with('Circle', () => true)
 *   .otherwise(() => false)
 */
export function matcher<Value, Extra extends readonly unknown[] = []>(): MatchStart<Value, true, Extra> {
  return new MatcherBuilder() as never
}
