import type { Deferred } from '../cases/deferred.js'
import type { GuardedLeft, Keeping, Mode, Pinned, Returned, Unpinned } from '../cases/mode.js'
import type { Covers, Reaches, Selector, Wildcard } from '../cases/selector-types.js'
import type {
  Clashes,
  ExpectedOf,
  IfDistinct,
  IfKnown,
  KeyReaches,
  KeysCover,
  KeysFor,
  Once,
  ResultsOf,
} from '../cases/table-types.js'
import type { CompileError, Label, Missing, Unreachable } from '../errors/compile-error.js'
import type { Accepts, Excused, IfTagged, Narrow, Side, SideOf, SourceFor } from '../sources/side.js'

type Handler<Value, How extends Mode, Out> = (value: Value, ...extra: How['extra']) => Returned<How, Out>

type GuardOf<Value, How extends Mode> = (value: Value, ...extra: How['extra']) => boolean

type Closed<Of extends Side, How extends Mode, Result> = How['built'] extends true
  ? (value: Of['value'], ...extra: How['extra']) => Returned<How, Result>
  : Returned<How, Result>

/** The values that a case gets. An unreachable one gets those that it names, so that it has only the one error. */
type Taken<Of extends Side, Open, Tags> = Narrow<Of, [Open & Tags] extends [never] ? Tags : Open & Tags>

type Reachable<Open, Tags> = [Open & Tags] extends [never] ? Unreachable<Label<Tags>> : unknown

type Selected<Of extends Side, Open, Tags> = Deferred<
  Tags,
  never,
  { value: unknown; check: unknown },
  { type: { value: Taken<Of, Open, Reaches<Tags>>; check: Reachable<Open, Reaches<Tags>> } }
>

/** Gives editors the keys, and handlers their parameter types. `CheckedTable` does the checking. */
type TableHints<Of extends Side, Rest, How extends Mode> = {
  [Key in KeysFor<Of> | Wildcard]?: (
    this: void,
    value: Key extends Wildcard ? Taken<Of, Rest, unknown> : Narrow<Of, KeyReaches<Key>>,
    ...extra: How['extra']
  ) => Returned<How, unknown>
}

type CheckedTable<Of extends Side, Open, How extends Mode, Table> = {
  [Key in keyof Table]: IfKnown<
    Of,
    Key,
    CheckedEntry<
      Of,
      Key extends Wildcard ? Exclude<Open, KeysCover<Table, Exclude<keyof Table, Wildcard>>> : Open,
      How,
      KeyReaches<Key>,
      Table[Key]
    >
  >
}

type CheckedEntry<Of extends Side, Open, How extends Mode, Tags, Entry> = [Open & Tags] extends [never]
  ? Unreachable<Label<Tags>>
  : Handler<Narrow<Of, Open & Tags>, How, ExpectedOf<Entry>>

export type MatchStart<Value, Built extends boolean, Extra extends readonly unknown[]> = [Value] extends [unknown]
  ? Begin<SideOf<Value, '_tag'>, Unpinned<Built, Extra>, 'start'>
  : never

type Begin<Of extends Side, How extends Mode, Stage> = Match<Of, Of['members'][0], never, How, Stage>

/**
 * A match on one value that is not closed yet. It is exported so that declaration files can name it; its type
 * arguments are the compiler's bookkeeping, not for writing by hand.
 */
export interface Match<Of extends Side, Open, Result, How extends Mode, Stage = 'cases'> {
  /** For the compiler alone. Without it, a builder would pass for one whose handlers return less. */
  readonly '~result'?: Result

  /** For the lint plug-in, which writes the missing cases. */
  readonly '~gaps'?: {
    boxes: [Exclude<Open, Excused<Of>>] extends [never] ? never : [Exclude<Open, Excused<Of>>]
    tags: [Exclude<Of['members'][0], Excused<Of>>]
    names: [Of['names']]
  }

  /** Says where the tag is: in a property other than `_tag`, or known to an adapter. */
  by: Stage extends 'start'
    ? <const Source extends SourceFor<Of['value']>>(
        source: Source & Accepts<Source, Of['value']>,
      ) => Begin<SideOf<Of['value'], Source>, How, 'by'>
    : CompileError<'.by() must come first'>

  /** Fixes the result type, which is otherwise the union of the handlers' results. */
  returns: Stage extends 'cases'
    ? CompileError<'.returns() must come once, before the cases'>
    : <Pin>() => IfTagged<Of['untagged'], Match<Of, Open, never, Pinned<How, Pin>>>

  /** A case for a tag, a list of tags, or `_`. */
  with: IfTagged<
    Of['untagged'],
    <const Tags extends Selector<Of['names']>, Out>(
      tags: Tags,
      handler: Handler<Selected<Of, Open, Tags>['value'], How, Out> & Selected<Of, Open, Tags>['check'],
    ) => Match<Of, Exclude<Open, Covers<Tags>>, Result | Out, How>
  >

  /** A case that applies only if its guard holds. It covers nothing. */
  when: IfTagged<
    Of['untagged'],
    <const Tags extends Selector<Of['names']>, Guard, Out>(
      tags: Tags,
      guard: Keeping<Guard, GuardOf<Selected<Of, Open, Tags>['value'], How>>,
      handler: Handler<GuardedLeft<Guard, Selected<Of, Open, Tags>['value']>, How, Out> &
        Selected<Of, Open, Tags>['check'],
    ) => Match<Of, Open, Result | Out, How>
  >

  /** Many cases as a table, for string and number tags. Named keys beat `[_]`. */
  cases: IfTagged<
    Of['untagged'],
    IfDistinct<
      Clashes<Of>,
      // `Keys` is known before the handlers are typed, and `Table` only after.
      <
        Keys extends PropertyKey,
        Table extends TableHints<Of, Exclude<Open, KeyReaches<Exclude<Keys, Wildcard>>>, How> | object,
      >(
        table: Table & { [Key in Keys]?: unknown } & Once<Table, CheckedTable<Of, Open, How, Table>>,
      ) => Match<Of, Exclude<Open, KeysCover<Table>>, Result | ResultsOf<Table>, How>
    >
  >

  /** Closes the match, and compiles only if every tag is covered. `onUnknown` gets tags that the types do not list. */
  exhaustive: IfTagged<
    Of['untagged'],
    [Open] extends [Excused<Of>]
      ? {
          (): Closed<Of, How, Result>
          <Out>(onUnknown: Handler<Of['value'], How, Out>): Closed<Of, How, Result | Out>
        }
      : Missing<Label<Exclude<Open, Excused<Of>>>>
  >

  /** Closes the match with a handler for all that is left. */
  otherwise: IfTagged<
    Of['untagged'],
    <Out>(handler: Handler<Taken<Of, Open, unknown>, How, Out>) => Closed<Of, How, Result | Out>
  >
}
