import type { Mode } from '../cases/mode.js'
import type { BlankTags, Wildcard } from '../cases/selector-types.js'
import type { CheckedEntry, Hint, IfKnown, KeyReaches, KeysCover, KeysFor, OtherKeys } from '../cases/table-types.js'
import type { Narrow, Side } from '../sides/side.js'
import type { ReachOf } from './reach.js'

/** Gives editors the keys, and handlers their parameter types. `CheckedTable` does the checking. */
export type TableHints<Of extends Side, How extends Mode> = {
  [Key in KeysFor<Of>]?: Hint<[value: Narrow<Of, KeyReaches<Key, BlankTags<Of>>>], How>
} & OtherKeys<Of>

/**
 * Infers a table's `Keys`, which are known before its handlers are typed, and types `[_]` by the tags that they leave.
 * Among the hints, which are a constraint, `Keys` would not be filled in for a handler that `Effect.fn` makes.
 */
export type WildcardHint<Of extends Side, Open, How extends Mode, Keys extends PropertyKey> = {
  [Key in Keys]?: unknown
} & { [Key in Wildcard]?: Hint<ReachOf<Of, Unkeyed<Open, Keys>, unknown>['values'], How> | undefined }

/** Such a handler is typed before even the keys are known. */
type Unkeyed<Open, Keys> = [Keys] extends [never] ? Open : Exclude<Open, KeyReaches<Exclude<Keys, Wildcard>>>

/** The type that a table must have, given the keys that it has. */
export type CheckedTable<Of extends Side, Open, How extends Mode, Table> = {
  [Key in keyof Table]: IfKnown<
    Of,
    Key,
    CheckedEntry<
      ReachOf<
        Of,
        Key extends Wildcard ? Exclude<Open, KeysCover<Table, Exclude<keyof Table, Wildcard>>> : Open,
        KeyReaches<Key, BlankTags<Of>>
      >,
      How,
      Table[Key]
    >
  >
}
