import type { Covers, Named } from '../cases/selector-types.js'
import type { BaseOf, LooseTagsOf, TagsOf, TestedBy, VariantsOf } from '../facts/adapter-types.js'
import type { ByFacts } from '../kinds/rules.js'
import type { AsOneKind, RulesOf } from '../kinds/table.js'
import type { MarkOf } from '../kinds/variant-guard.js'
import type { TaggedBy } from '../sides/side-of.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { Raw } from '../tags/raw.js'

/** The type guard that `is` makes. It is a conditional so that its name does not end up in users' declaration files. */
export type GuardFor<Given extends AnyAdapter, Selector, Name = Named<Selector> & TagsOf<Given>> = [Name] extends [
  TagsOf<Given>,
]
  ? OrByFacts<
      RulesOf<
        AsOneKind<Given>,
        never,
        never,
        never,
        Name,
        MayMiss<Given, Selector, Name, Exclude<TagsOf<Given>, Name>>
      >['guard'],
      Given,
      Name,
      [Raw<Name>] extends [Covers<Selector>] ? never : unknown
    >
  : never

/** A value may fail the guard though it has the narrowed type, if another tag has such values, or if it is in `Doubt`. */
type OrByFacts<Guard, Given, Name, Doubt> =
  Guard extends ByFacts<infer Bound>
    ? <Value, Index = never>(
        value: Value,
        index?: Index,
      ) => value is
        | Extract<
            Having<Value, Given, Name, true> &
              MarkOf<
                Name,
                Index,
                Extract<Having<Value, Given, Name, false> | Extract<Value, Doubt>, Having<Value, Given, Name, true>>
              >,
            Value & Bound
          >
        // This is `never` for a known type. For a type parameter it gives the result a constraint.
        | ([Value] extends [unknown] ? never : Value & Bound)
    : Guard

/** The values with one of some tags, or those with another. It goes through `TaggedBy`, which declaration files can name. */
type Having<Value, Given, Name, Wanted> = Value extends unknown
  ? [Value, TaggedBy<Value, Given>] extends [unknown, { members: infer Members }]
    ? Members extends [infer Own, infer Narrowed]
      ? (Own extends Name ? true : false) extends Wanted
        ? Narrowed
        : never
      : never
    : never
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
