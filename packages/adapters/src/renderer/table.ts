import type { Defaulted, Table as Exhaustive, Tree, WithDefault, WithEveryTag } from './table-arms.js'

/**
 * What `.to` takes. When a table fits neither arm, the compiler explains the last. That must be `Exhaustive`, so that the
 * message names the missing kind and not `[_]`. TypeScript 7 sorts the arms by name, and earlier versions by their making.
 */
export type Table<Of extends Tree, Result, Extra extends unknown[]> =
  | ([Of['needsDefault']] extends [never]
      ? Defaulted<Of, Result, Extra> | Exhaustive<Of, Result, Extra>
      : WithDefault<Of, Result, Extra>)
  // The compiler cannot list the keys of an intersection that has a type parameter in it.
  | WhileGeneric<Of['needed'], WithDefault<Of, Result, Extra> | IfCoverable<Of, WithEveryTag<Of, Result, Extra>>>

type IfCoverable<Of extends Tree, Entries> = [Of['needsDefault']] extends [never] ? Entries : never

/** `Type` while `Watched` is a type parameter, and `never` once it is known, as no key is left to look up. */
type WhileGeneric<Watched, Type, Key extends PropertyKey = Exclude<keyof Watched, PropertyKey>> = Record<Key, Type>[Key]
