import { _ } from '@match2/core'
import {
  type Callback,
  casesOf,
  type History,
  itemsOf,
  type Reading,
  toCallback,
  toReading,
  toSelection,
} from '@match2/core/internal'
import { compile } from './compile.js'
import { type Case, PLAN, type Plan, type StepName } from './plan.js'
import type { Match2Start } from './steps.js'
import { type EitherOptions, swap } from './swap.js'

class Matcher2Builder {
  constructor(
    private readonly left: Reading = { source: '_tag' },
    private readonly right: Reading = left,
    private readonly history: History<Case> = undefined,
  ) {}

  by(...sources: unknown[]): Matcher2Builder {
    if (this.history) throw new TypeError('.by() must come first')
    return new Matcher2Builder(toReading(sources[0]), toReading(sources.at(-1))).add([])
  }

  returns(): Matcher2Builder {
    return this
  }

  with(left: unknown, right: unknown, handler: unknown): Matcher2Builder {
    return this.add([this.toCase('with', left, right, handler)])
  }

  when(left: unknown, right: unknown, guard: unknown, handler: unknown): Matcher2Builder {
    return this.add([{ ...this.toCase('when', left, right, handler), guard: toCallback(guard) }])
  }

  either(left: unknown, right: unknown, handler: unknown, options?: EitherOptions): Matcher2Builder {
    const guarded = options?.when === undefined ? {} : { guard: toCallback(options.when) }
    return this.add([{ ...this.toCase('either', left, right, handler), ...guarded, swapped: swap(handler, options) }])
  }

  different(handler: unknown): Matcher2Builder {
    return this.add([this.toCase('different', _, _, handler)])
  }

  cases(table: unknown): Matcher2Builder {
    return this.add(
      casesOf(table, this.left.listed).flatMap(([left, row]) =>
        casesOf(typeof row === 'function' ? { [_]: row } : row, this.right.listed).map(
          ([right, handler]): Case => ({ step: 'cases', left, right, handler: toCallback(handler) }),
        ),
      ),
    )
  }

  exhaustive(onUnknown?: unknown): Callback {
    return this.close(onUnknown === undefined ? [] : [this.toCase('onUnknown', _, _, onUnknown)])
  }

  otherwise(handler: unknown): Callback {
    return this.close([this.toCase('otherwise', _, _, handler)])
  }

  private toCase(step: StepName, left: unknown, right: unknown, handler: unknown): Case {
    return {
      step,
      left: toSelection(left, this.left.listed),
      right: toSelection(right, this.right.listed),
      handler: toCallback(handler),
    }
  }

  private add(cases: readonly Case[]): Matcher2Builder {
    return new Matcher2Builder(this.left, this.right, { last: cases, before: this.history })
  }

  private close(last: readonly Case[]): Callback {
    const plan: Plan = { left: this.left, right: this.right, cases: itemsOf({ last, before: this.history }) }
    return Object.defineProperty(compile(plan), PLAN, { value: plan })
  }
}

/**
 * Builds a function that picks a handler by the tags of its first two arguments, with one table look-up a call.
 * `Extra` lists its further arguments, which guards and handlers get too.
 *
 * @example
 * const canRoll = matcher2<Shape, Shape>()
 *   .either('Circle', _, () => true)
 *   .otherwise(() => false)
 */
export function matcher2<A, B, Extra extends readonly unknown[] = []>(): Match2Start<A, B, true, Extra> {
  return new Matcher2Builder() as never
}
