import type { IsNever, Or } from '../checker/checks.js'
import type { CompileError, Label } from '../errors/compile-error.js'
import type { Side } from '../sides/side.js'
import type { IsLiteral, Marker, Raw, ToNumber, Unlisted } from '../tags/raw.js'
import type { Handler, Handlers, LooseHandler, Reach } from './handler-types.js'
import type { Mistaken, Mode, Returned } from './mode.js'
import type { BlankTags, NoTagIn, Untagged, Wildcard } from './selector-types.js'

/** The keys that a table over a side may have, besides `[_]`. */
export type KeysFor<Of extends Side> =
  | Exclude<Extract<Of['members'][0], string | number>, Marker>
  | (IsNever<Of['members'][0] & BlankTags<Of>> extends true ? never : Untagged)

/** The tags that a key takes: `KeyReaches<1>` is `1 | '1'`. `[_]` gives `unknown`. `Blank` is what `[untagged]` takes. */
export type KeyReaches<Key, Blank = null | undefined | Unlisted> = Key extends string
  ? Raw<Key> | ToNumber<Key>
  : Key extends number
    ? Raw<Key> | `${Key}`
    : Key extends Wildcard
      ? unknown
      : Key extends Untagged
        ? Blank
        : never

/** The tags that the keys of a table are sure to take. An index signature, or an entry that may be left out, takes none. */
export type KeysCover<Table, Key = keyof Table> = Key extends keyof Table
  ? IsLiteral<Key> extends true
    ? [Table] extends [Record<Key, {}>]
      ? KeyReaches<Key>
      : never
    : never
  : never

/** `Entry`, or an error in its place if the side has no tag for the key. */
export type IfKnown<Of extends Side, Key, Entry> = Key extends Wildcard
  ? Entry
  : Key extends Untagged
    ? Or<NoTagIn<Of['names']>, Entry>
    : IsNever<KeyReaches<Key> & KeysFor<Of>> extends true
      ? CompileError<'This key is not one of the string or number tags', Label<Key>>
      : Entry

/** The tags of some side that one key would stand for: `1 | '1'`. */
export type Clashes<Sides extends Side> = Sides extends unknown ? ClashesIn<Sides> : never

type ClashesIn<Of extends Side, Key = KeysFor<Of>> = Key extends number
  ? IsLiteral<Key> extends true
    ? `${Key}` extends KeysFor<Of>
      ? Key | `${Key}`
      : never
    : never
  : never

/** Rejects a class instance, whose methods the compiler sees and a table's reader does not. */
export type IfPlain<Table> = [Table] extends [{ readonly [key: string]: unknown }]
  ? unknown
  : CompileError<'A table must be a plain object, not typed by a class or an interface'>

/**
 * Checks a table once it is inferred. Before its handlers are typed, the compiler tries the call with the constraint
 * in the table's place, and that must pass.
 */
export type CheckedLate<Table, Checked> = NoInfer<object extends Table ? NotNull<Table> : Checked & IfPlain<Table>>

/** A value typed `object | null` is not the constraint, whose hints have keys, and must not pass for it. */
type NotNull<Table> = (Table extends unknown ? keyof Table : never) extends never ? object : unknown

type AnyHandler = (...values: never) => unknown

/** What the handlers in a table return, at any depth. */
export type ResultsOf<Entry> = Entry extends (...values: never) => infer Result
  ? Result
  : Entry extends object
    ? { [Key in keyof Entry]-?: ResultsOf<Entry[Key]> }[keyof Entry]
    : never

/** What an entry must return. `ResultsOf` sees only the last overload, so no other may be the one that fits. */
type ExpectedOf<Entry> = [Entry] extends [AnyHandler | undefined] ? ResultsOf<Entry> : unknown

/** Gives a handler in a table its parameter types, before the table is checked. */
export type Hint<Values extends unknown[], How extends Mode> = (
  this: void,
  ...values: [...Values, ...How['extra']]
) => Returned<How, unknown>

/** The type that an entry must have: a handler, or the error that it is unreachable. */
export type CheckedEntry<Case extends Reach, How extends Mode, Entry> = unknown extends Case['check']
  ? Handler<Case['values'], How, ExpectedOf<Entry>> | (Entry & undefined)
  : How extends { guessed: true }
    ? AnyHandler
    : Case['check']

/**
 * What a table may be. If the call does not compile, the table's type is all of this, which no table can have.
 * The `null` marks that: an object type in its place would blur the hint for a tag such as `toString`.
 */
export type AnyTable<Hints> = Hints | object | null

/** Types the handler under a misspelled key, so that the key is the only error. It would blur `string` or `toString`. */
export type OtherKeys<Of extends Side> = [IsLiteral<KeysFor<Of>>, KeysFor<Of> & keyof Object] extends [true, never]
  ? { readonly [key: string]: LooseHandler | Handlers }
  : unknown

/** The keys that are sure not to compile: they are no tags, and hold nothing that would pass for the error. */
type WrongKeys<Of extends Side, Table, Key = keyof Table> = Key extends keyof Table
  ? IfKnown<Of, Key, never> extends never
    ? never
    : Table[Key] extends CompileError<unknown, unknown> | undefined
      ? never
      : 0 extends 1 & Table[Key]
        ? never
        : KeysCover<Table, Key>
  : never

type WrongAnywhere<Table, Sides> = Sides extends [infer Of extends Side, ...infer Inner]
  ?
      | WrongKeys<Of, Table>
      | {
          [Key in keyof Table]-?: Table[Key] extends AnyHandler ? never : WrongAnywhere<Table[Key], Inner>
        }[keyof Table]
  : never

/** The mode after a table, which has a level for each of the `Sides`. */
export type ModeAfterTable<How extends Mode, Table, Sides, Wrong = WrongAnywhere<Table, Sides>> = unknown extends Table
  ? How
  : [object | null] extends [Table]
    ? Mistaken<How>
    : [Wrong] extends [never]
      ? How
      : Mistaken<How>
