import type { OwnType, ProvingTypes, TagsOf } from '../facts/adapter-types.js'
import type { AbsentFacts, Fact, Role } from '../facts/fact.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { Unlisted } from '../tags/raw.js'

/**
 * What each kind of adapter says in its row of `table.ts`. The inputs are:
 *
 * | Input | Is |
 * | --- | --- |
 * | `Given` | The adapter's type |
 * | `Members` | The members of the value's type, without `null` and `undefined`, and with a type parameter's constraint in its place |
 * | `Declared` | The whole of that type |
 * | `Now` | What `Constraint` needs |
 * | `Name`, `MayMiss` | For `is`: the chosen tags, and whether the adapter's variants show that a value of their type may fail |
 */
export interface Rules {
  /** A union of `Fact`s about each of the `Members`. */
  facts: unknown
  /** The same where `Members` is `unknown` or `any`. */
  anything: unknown
  /** `ByFacts`, or the type guard that `is` makes. Users' declaration files spell that out, so it may name no private interface. */
  guard: unknown
  /** The `Members` that `partition` and `tagged` refuse, though their parameter takes them. */
  unsorted: unknown
  /** Whether a value is sure to have no tag but those of its facts. If not, a list's handler is typed for all that it names. */
  exact: boolean
  /** The errors for a value that `.by` refuses, and for one that is `unsorted`. */
  words: { refused: string; unsorted: string }
}

/** The usual `guard`: `is` narrows as a case does. It narrows a type parameter to `Bound`. */
export interface ByFacts<Bound = unknown> {
  bound: Bound
}

/** The usual `anything`: it may have every tag, or none, unless some variant is `unknown` too. */
export type AnythingFacts<Anything, Given extends AnyAdapter> =
  unknown extends ProvingTypes<Given>
    ? AbsentFacts<null | undefined> | OwnFacts<Given, 'whole'>
    :
        | Fact<'stray', Unlisted, Anything>
        | Fact<'within', null, null>
        | Fact<'within', undefined, undefined>
        | OwnFacts<Given, 'within'>

/** A fact for each tag, with the adapter's own type for it. */
export type OwnFacts<Given extends AnyAdapter, Kind extends Role, Name = TagsOf<Given>> =
  Name extends TagsOf<Given> ? Fact<Kind, Name, OwnType<Given, Name>> : never
