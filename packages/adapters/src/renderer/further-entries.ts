// The parameter of `extend` names each kind. This checks the entries that get past it: computed keys, and a variable's
// further keys.

import type { _, untagged } from '@match2/core'
import type {
  AnyAdapter,
  CompileError,
  Constraint,
  IsClass,
  IsLiteral,
  KeyReaches,
  Narrow,
  SideOf,
} from '@match2/core/internal'
import type { HandlerTools } from './tools.js'
import type { ByKey } from './variants.js'

/** Infers a table and asks nothing of it, so that a misspelled key in a literal is still an error. */
export type Inferring<Table> = [Table] extends [unknown] ? unknown : Table

interface Kinds {
  variants: unknown
  input: unknown
  source: unknown
  result: unknown
  extra: unknown[]
}

/**
 * What a table must also be. For one whose type is a type parameter, it goes by the constraint. `Table` is `never` while the
 * compiler types a generic call that makes the table, such as `Object.freeze({ … })`.
 */
export type FurtherEntries<Table, Of extends Kinds, Now, Known = Constraint<Table, Now>> = [Known] extends [never]
  ? unknown
  : unknown extends Known
    ? unknown
    : IsClass<Known> extends true
      ? CompileError<'A table must be a plain object, not an instance of a class'>
      : Checked<Known, FurtherKeys<keyof Known, keyof ByKey<Of['variants'], Of['source']>, Now>, Of, Now>

/** The keys that are sure to name no one kind. */
type FurtherKeys<Key, Kind, Now> = Key extends typeof _ | typeof untagged
  ? never
  : IsLiteral<Key> extends true
    ? Constraint<
        [KeyReaches<Key> | Key] extends [Exclude<KeyReaches<Key> | Key, Kind>] ? true : false,
        Now
      > extends true
      ? Key
      : never
    : Key extends number
      ? never
      : Key

/** The keys are named only beside a fault, or the compiler would take a misspelled one for known. */
type Checked<Table, Keys, Of extends Kinds, Now> = [Keys] extends [never]
  ? unknown
  : [Unknown<Keys, Of['source']>] extends [never]
    ? Constraint<[Table] extends [Entries<Table, Keys, Of>] ? true : false, Now> extends false
      ? Entries<Table, Keys, Of>
      : unknown
    : CompileError<'This key is not a tag of the adapter', Unknown<Keys, Of['source']>>

/** The keys that an adapter's renderer throws for. With no source, the adapter was the argument of `renderer`. */
type Unknown<Key, Source> = [Source] extends [AnyAdapter]
  ? Key extends unknown
    ? IsLiteral<Key> extends true
      ? Key
      : never
    : never
  : never

type Entries<Table, Keys, Of extends Kinds> = {
  readonly [Key in Keys & keyof Table]?:
    | (IsLiteral<Key> extends true
        ? HandlerFor<Narrow<SideOf<Of['input'], Of['source']>, KeyReaches<Key>>, Of>
        : HandlerFor<ValuesIn<ByKey<Of['variants'], Of['source']>>, Of> | NamedEntries<Table>)
    | undefined
}

type ValuesIn<Table> = Table[keyof Table]

/** A handler that no value reaches may be any function. */
type HandlerFor<Value, Of extends Kinds> = (
  this: void,
  value: Value,
  tools: [Value] extends [never] ? never : HandlerTools<Of['input'], Of['result'], Of['extra']>,
) => [Value] extends [never] ? unknown : Of['result']

/** The compiler counts the entries under named keys into a computed key's type. */
type NamedEntries<Table> = ValuesIn<{ [Key in keyof Table as IsLiteral<Key> extends true ? Key : never]: Table[Key] }>
