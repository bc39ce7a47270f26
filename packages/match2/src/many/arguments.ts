import type {
  CaseGuard,
  CaseHandler,
  CheckedSource,
  Guarded,
  Mode,
  Selector,
  Side,
  Unchecked,
} from '@match2/core/internal'
import type { Box } from './boxes.js'
import type { Selected } from './reach.js'

/**
 * As many of eight arguments as there are values. A type parameter for each place, and not one for the whole tuple,
 * makes them ordinary parameters, so that an error points at one argument and editors complete it.
 */
export type First<Places extends unknown[], Eight> = {
  [Place in keyof Places]: Place extends keyof Eight ? Eight[Place] : Unchecked
}

/** A tuple for each count. One that is mapped from it has the same names, which editors show for the parameters. */
export interface Ordinals {
  2: [first: 0, second: 0]
  3: [...Ordinals[2], third: 0]
  4: [...Ordinals[3], fourth: 0]
  5: [...Ordinals[4], fifth: 0]
  6: [...Ordinals[5], sixth: 0]
  7: [...Ordinals[6], seventh: 0]
  8: [...Ordinals[7], eighth: 0]
  [wrongCount: number]: unknown[]
}

export type At<Sides extends Side[], Place> = Place extends keyof Sides
  ? Selector<(Sides[Place] & Side)['names']>
  : never

export type CheckedSources<Sides extends Side[], Eight> = First<
  Ordinals[Sides['length']],
  {
    [Place in keyof Sides]: CheckedSource<Eight[Place & keyof Eight], [Sides[Place]['value']]>
  }
>

export type WithArguments<
  Sides extends Side[],
  Open extends Box,
  How extends Mode,
  Selectors extends unknown[],
  Out,
> = [...tags: Selectors, handler: CaseHandler<Selected<Sides, Open, Selectors>, How, Out>]

export type WhenArguments<
  Sides extends Side[],
  Open extends Box,
  How extends Mode,
  Selectors extends unknown[],
  Given,
  Out,
> = [
  ...tags: Selectors,
  guard: CaseGuard<Selected<Sides, Open, Selectors>, How, Given>,
  handler: CaseHandler<Guarded<Selected<Sides, Open, Selectors>, Given>, How, Out>,
]
