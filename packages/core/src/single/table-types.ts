import type { Mode } from '../cases/mode.js'
import type { Wildcard } from '../cases/selector-types.js'
import type { CheckedEntry, Hint, IfKnown, KeyReaches, KeysCover, KeysFor } from '../cases/table-types.js'
import type { Narrow, Side } from '../sources/side.js'
import type { ReachOf } from './reach.js'

/** Gives editors the keys, and handlers their parameter types. `CheckedTable` does the checking. */
export type TableHints<Of extends Side, Rest, How extends Mode> = {
  [Key in KeysFor<Of> | Wildcard]?: Hint<
    Key extends Wildcard ? ReachOf<Of, Rest, unknown>['values'] : [value: Narrow<Of, KeyReaches<Key>>],
    How
  >
}

/** The type that a table must have, given the keys that it has. */
export type CheckedTable<Of extends Side, Open, How extends Mode, Table> = {
  [Key in keyof Table]: IfKnown<
    Of,
    Key,
    CheckedEntry<
      ReachOf<
        Of,
        Key extends Wildcard ? Exclude<Open, KeysCover<Table, Exclude<keyof Table, Wildcard>>> : Open,
        KeyReaches<Key>
      >,
      How,
      Table[Key]
    >
  >
}
