import type { Covers, Named } from '../cases/selector-types.js'
import type { BaseOf, LooseTagsOf, TagsOf, TestedBy, VariantsOf } from '../facts/adapter-types.js'
import type { RulesOf } from '../kinds/table.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { Raw } from '../tags/raw.js'

/** The type guard that `is` makes. It is a conditional so that its name does not end up in users' declaration files. */
export type GuardFor<Given extends AnyAdapter, Selector, Name = Named<Selector> & TagsOf<Given>> = [Name] extends [
  TagsOf<Given>,
]
  ? RulesOf<Given, never, never, never, Name, MayMiss<Given, Selector, Name, Exclude<TagsOf<Given>, Name>>>['guard']
  : never

/** Has `true` if a value of the chosen tags' type may fail the guard: a listed subclass, say. */
type MayMiss<Given extends AnyAdapter, Selector, Name extends TagsOf<Given>, Other extends TagsOf<Given>> =
  | ([Raw<Name>] extends [Covers<Selector>] ? false : true)
  | ([Name & LooseTagsOf<Given>] extends [never] ? false : true)
  | ([Extract<VariantsOf<Given>[Other] | BaseOf<Given>, VariantsOf<Given>[Name]>] extends [never] ? false : true)
  // An earlier test may take a value that would pass this one too.
  | ([TestedBy<Given>] extends [never]
      ? false
      : [VariantsOf<Given>[Other] & VariantsOf<Given>[Name]] extends [never]
        ? false
        : true)
