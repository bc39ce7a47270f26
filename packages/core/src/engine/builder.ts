import { type Callback, toCallback } from '../cases/callback.js'
import { type CaseTags, toCaseTags } from '../cases/selector.js'
import { casesOf } from '../cases/table.js'
import { listedBy, type Source, toSource } from '../sources/source.js'
import { _ } from '../tags/wildcard.js'
import type { Case } from './case.js'
import { compile } from './compile.js'
import { type History, itemsOf } from './history.js'

/** The steps of a built matcher, for any number of values. Each gives a new builder, so a prefix can be shared. */
export class Builder {
  /** `sources` and `listed` have an item for each value. `listed` holds the tags of its adapter, if it has one. */
  constructor(
    protected readonly sources: readonly Source[],
    protected readonly listed: readonly (ReadonlySet<unknown> | undefined)[] = sources.map(() => undefined),
    protected readonly history: History<Case> = undefined,
  ) {}

  by(...given: unknown[]): this {
    return this.withSources(this.sources.map((_source, at) => given[Math.min(at, given.length - 1)]))
  }

  returns(): this {
    return this
  }

  with(...given: unknown[]): this {
    return this.add([this.toCase('with', given, given[this.sources.length])])
  }

  when(...given: unknown[]): this {
    const [guard, handler] = given.slice(this.sources.length)
    return this.add([{ ...this.toCase('when', given, handler), guard: toCallback(guard) }])
  }

  cases(table: unknown): this {
    return this.add(this.tableCases(table, []))
  }

  exhaustive(onUnknown?: unknown): Callback {
    return onUnknown === undefined ? this.close(itemsOf(this.history)) : this.closeWith('onUnknown', onUnknown)
  }

  otherwise(handler: unknown): Callback {
    return this.closeWith('otherwise', handler)
  }

  protected withSources(given: readonly unknown[]): this {
    if (this.history) throw new TypeError('.by() must come first')
    return this.next(given.map(toSource), given.map(listedBy)).add([])
  }

  protected toCase(step: string, selectors: readonly unknown[], handler: unknown): Case {
    const tags = this.listed.map((listed, at) => toCaseTags(selectors[at], listed))
    return { step, tags, handler: toCallback(handler) }
  }

  protected toFallback(step: string, handler: unknown): Case {
    return { step, tags: this.sources.map(() => _), handler: toCallback(handler) }
  }

  protected add(cases: readonly Case[]): this {
    return this.next(this.sources, this.listed, { last: cases, before: this.history })
  }

  protected close(cases: readonly Case[]): Callback {
    return compile(this.sources, this.listed, cases)
  }

  protected next(...given: ConstructorParameters<typeof Builder>): this {
    return new (this.constructor as typeof Builder)(...given) as this
  }

  private closeWith(step: string, handler: unknown): Callback {
    return this.close([...itemsOf(this.history), this.toFallback(step, handler)])
  }

  /** A table has a level for each value, and `outer` holds the keys above this one. A function serves a whole row. */
  private tableCases(table: unknown, outer: readonly CaseTags[]): Case[] {
    return casesOf(table, this.listed[outer.length]).flatMap(([key, entry]) => {
      const tags: CaseTags[] = [...outer, key]
      if (tags.length === this.sources.length) return { step: 'cases', tags, handler: toCallback(entry) }
      return this.tableCases(typeof entry === 'function' ? { [_]: entry } : entry, tags)
    })
  }
}
