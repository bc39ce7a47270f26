import type { CompilerVersion } from '@match2/tooling/tsc-path'
import { costOf } from './cost.js'
import { fullTable, withMatch2, withOneTable } from './programs.js'
import { wideClasses, wideTable } from './wide-programs.js'

const SECONDS_ALLOWED = 20

const fewCases = fullTable(3).cases

/** Matches that grow until the compiler gives up. Each is tried in multiples of `step`, up to `most`. */
export const GROWING = [
  {
    name: 'Steps in one chain',
    step: 20,
    most: 5000,
    source(steps: number): string {
      const { size, cases } = fullTable(Math.ceil(Math.sqrt(steps)))
      return withMatch2({ size, cases: cases.slice(0, steps) }, '.otherwise(() => 0)')
    },
  },
  {
    name: 'Tags a side, with nine cases and `_, _`',
    step: 2000,
    most: 14_000,
    source: (size: number): string => withMatch2({ size, cases: fewCases }, '.with(_, _, () => 0).exhaustive()'),
  },
  {
    name: 'Tags a side, with `.different` too',
    step: 200,
    most: 3000,
    source: (size: number): string =>
      withMatch2({ size, cases: fewCases }, '.different(() => 0).with(_, _, () => 0).exhaustive()'),
  },
  { name: 'Tags a side, with all pairs in one `.cases`', step: 20, most: 140, source: withOneTable },
  { name: 'Members of one union, in one `.cases`', step: 1000, most: 3000, source: wideTable },
  { name: 'Listed classes of one shape, in a declared union', step: 200, most: 600, source: wideClasses },
] as const

/** The largest size that compiles, by bisection, and what stops the next. */
export async function limitOf(
  { step, most, source }: (typeof GROWING)[number],
  version: CompilerVersion,
): Promise<string> {
  let [good, bad] = [0, most / step + 1]
  let failure = ''
  while (bad - good > 1) {
    const middle = (good + bad) >> 1
    const cost = await costOf(source(middle * step), version, SECONDS_ALLOWED)
    if ('failure' in cost) [bad, failure] = [middle, cost.failure]
    else good = middle
  }
  return `${(good * step).toLocaleString('en')} (${failure ? `then: ${failure}` : 'the most tried'})`
}
