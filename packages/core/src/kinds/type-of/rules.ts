import type { Instances, VariantsOf } from '../../facts/adapter-types.js'
import type { AbsentFacts } from '../../facts/fact.js'
import type { AnyAdapter } from '../../sources/adapter.js'
import type { ByFacts, OwnFacts, Rules } from '../rules.js'
import type { TypeOfFacts } from './type-of-facts.js'

export interface TypeOfRules<Given extends AnyAdapter, Members, Now, Name> extends Rules {
  facts: TypeOfFacts<Members, Now>
  anything: AbsentFacts<null | undefined> | OwnFacts<Given, 'whole'>
  guard: ByFacts<Instances<VariantsOf<Given>[Name & keyof VariantsOf<Given>], Given>>
  unsorted: never
  exact: true
  words: { refused: never; unsorted: never }
}
