import { type ListedClass, mostSpecific } from './listed-class.js'
import { type Lookup, nearestOf } from './nearest.js'

export interface PlacedClass extends ListedClass {
  /** The place of its tag. */
  readonly index: number
}

/**
 * Makes a look-up for classes of which some define `instanceof`. Their answers are never cached, as two values with one
 * prototype may get different ones.
 */
export function claimedOrNearest(listed: readonly PlacedClass[]): Lookup {
  const claimants = listed.filter(({ claims }) => claims)
  const nearestAt = nearestOf(new Map(listed.map(({ prototype }, at) => [prototype, at])))

  return (value) => {
    const at = nearestAt(value)
    const nearest = at < 0 ? undefined : listed[at]
    if (nearest && nearest.prototype === Object.getPrototypeOf(value)) return nearest.index
    const candidates = claimants.filter(({ claims }) => claims?.(value))
    if (nearest) candidates.push(nearest)
    return mostSpecific(candidates)?.index ?? -1
  }
}
