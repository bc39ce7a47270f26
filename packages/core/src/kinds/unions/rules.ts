import type { Fact } from '../../facts/fact.js'
import type { AnyAdapter } from '../../sources/adapter.js'
import type { Unnamed } from '../../tags/raw.js'
import type { OwnFacts, Rules } from '../rules.js'
import type { VariantGuard } from '../variant-guard.js'
import type { UnionFacts } from './union-facts.js'

export interface UnionRules<Given extends AnyAdapter, Members, Now, Name, MayMiss> extends Rules {
  facts: UnionFacts<Members, Given, Now>
  /** An object without the key has the tag `undefined`. */
  anything: Fact<'stray', Unnamed, Members> | Fact<'whole', null | undefined, Members> | OwnFacts<Given, 'within'>
  guard: VariantGuard<Given, Name, true extends MayMiss ? unknown : never>
  unsorted: never
  exact: false
  words: { refused: 'It has none of the tags of the union'; unsorted: never }
}
