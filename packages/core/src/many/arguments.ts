import type { Box } from '../boxes/boxes.js'
import type { CaseGuard, CaseHandler, Guarded } from '../cases/handler-types.js'
import type { Mode, Unchecked } from '../cases/mode.js'
import type { Selector } from '../cases/selector-types.js'
import type { CheckedSource } from '../sides/checked-source.js'
import type { Side } from '../sides/side.js'
import type { SelectedBoxes } from './reach.js'

/**
 * The first two to eight of some arguments, under the names that editors show. A type parameter for each place, and not
 * one for the whole tuple, makes them ordinary parameters, so that an error points at one argument and editors complete it.
 * The checker works out only the member that is asked for, which costs it less than a mapped type.
 */
export interface First<A, B, C, D, E, F, G, H> {
  2: [first: A, second: B]
  3: [first: A, second: B, third: C]
  4: [first: A, second: B, third: C, fourth: D]
  5: [first: A, second: B, third: C, fourth: D, fifth: E]
  6: [first: A, second: B, third: C, fourth: D, fifth: E, sixth: F]
  7: [first: A, second: B, third: C, fourth: D, fifth: E, sixth: F, seventh: G]
  8: [first: A, second: B, third: C, fourth: D, fifth: E, sixth: F, seventh: G, eighth: H]
  [wrongCount: number]: Unchecked[]
}

export type SelectorAt<Sides extends Side[], Place> = Place extends keyof Sides
  ? Selector<(Sides[Place] & Side)['names']>
  : never

export type CheckedSources<Sides extends Side[], Sources extends unknown[]> = {
  [Place in keyof Sources]: CheckedSource<Sources[Place], [(Sides[Place & keyof Sides] & Side)['value']]>
}

export type WithArguments<
  Sides extends Side[],
  Open extends Box,
  How extends Mode,
  Selectors extends unknown[],
  Out,
> = [...tags: Selectors, handler: CaseHandler<SelectedBoxes<Sides, Open, Selectors>, How, Out>]

export type WhenArguments<
  Sides extends Side[],
  Open extends Box,
  How extends Mode,
  Selectors extends unknown[],
  Given,
  Out,
> = [
  ...tags: Selectors,
  guard: CaseGuard<SelectedBoxes<Sides, Open, Selectors>, How, Given>,
  handler: CaseHandler<Guarded<SelectedBoxes<Sides, Open, Selectors>, Given>, How, Out>,
]
