import type { BaseOf } from '../../facts/adapter-types.js'
import type { AnyAdapter } from '../../sources/adapter.js'
import type { AnythingFacts, Rules } from '../rules.js'
import type { Choice } from '../variant-guard.js'
import type { ClassFacts } from './class-facts.js'
import type { ClassGuard } from './class-guard.js'
import type { AsListed, ListedIn } from './listed.js'
import type { ToTuple, Unrelated } from './unrelated.js'

export interface ClassRules<Given extends AnyAdapter, Members, Declared, Now, Name, MayMiss, Classes extends string>
  extends Rules {
  facts: ClassFacts<Members, Given, Declared, Now>
  anything: AnythingFacts<Members, Given>
  guard: ClassGuard<Choice<Given, Name>, ToTuple<ListedIn<Given, Name>>, Name, true extends MayMiss ? unknown : never>
  /** No constraint can refuse these: an `Error` passes for `class NotFound extends Error {}`. */
  unsorted: Unrelated<Members, ToTuple<ListedIn<Given> | AsListed<'base', BaseOf<Given>, Given>>, Now>
  exact: false
  words: {
    refused: `It can be none of ${Classes}`
    unsorted: 'This value may be of no listed class. List its class, give the adapter a base, or use a match with a fallback'
  }
}
