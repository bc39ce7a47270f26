import type { TagsOf } from '../../facts/adapter-types.js'
import type { AnyAdapter } from '../../sources/adapter.js'
import type { AnythingFacts, Rules } from '../rules.js'
import type { VariantGuard } from '../variant-guard.js'
import type { GuardFacts } from './guard-facts.js'
import type { MayFailTest } from './may-fail.js'

export interface GuardRules<Given extends AnyAdapter, Members, Declared, Now, Name, MayMiss> extends Rules {
  facts: GuardFacts<Members, Given, Declared, Now>
  anything: AnythingFacts<Members, Given>
  guard: VariantGuard<Given, Name, true extends MayMiss ? unknown : MayFailTest<Given, Name & TagsOf<Given>>>
  unsorted: never
  exact: false
  words: { refused: 'Its guards do not take this type'; unsorted: never }
}
