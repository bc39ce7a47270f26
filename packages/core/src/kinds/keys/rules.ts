import type { OrConstraint } from '../../checker/constraint.js'
import type { Fact, WithRole } from '../../facts/fact.js'
import type { AnyAdapter } from '../../sources/adapter.js'
import type { AnythingFacts, ByFacts, Rules } from '../rules.js'
import type { KeyFacts } from './key-facts.js'

/** The order of an adapter's keys is not in its variants. */
type KeysOf<Given extends AnyAdapter, Contract = Given['~match2']> = NonNullable<Contract['~keys' & keyof Contract]>

export interface KeyRules<Given extends AnyAdapter, Members, Now> extends Rules {
  facts: KeyFacts<Members, KeysOf<Given>, Now>
  anything: AnythingFacts<Members, Given>
  guard: ByFacts
  unsorted: WithRole<
    Extract<KeyFacts<OrConstraint<NonNullable<Members>, Now>, KeysOf<Given>, Now>, Fact>,
    'stray'
  >['value']
  exact: true
  words: {
    refused: never
    unsorted: 'This value may have none of the listed keys. List its key, or use a match with a case for untagged'
  }
}
