import type { DefaultHandler, HandlersByTag, Optional, UntaggedHandler } from './types.js'

/** What the compiler knows about the values of a renderer. */
export interface Tree {
  variants: unknown
  source: unknown
  /** The type of each key's values, for the keys that an exhaustive table must have, and for the others. */
  needed: unknown
  spare: unknown
  /** What `render` accepts. */
  input: unknown
  /** What the default gets, and what `[untagged]` gets. */
  rest: unknown
  untagged: unknown
  /** The tags that no key names: those that `[untagged]` can take, and those that only a default can. */
  needsUntagged: unknown
  needsDefault: unknown
}

/** The entries of a table that has a default. */
export type WithDefault<Of extends Tree, Result, Extra extends unknown[]> = Optional<
  HandlersByTag<Of['needed'], Of['input'], Result, Extra>
> &
  Optional<HandlersByTag<Of['spare'], Of['input'], Result, Extra>> &
  Optional<UntaggedHandler<Of['untagged'], Of['input'], Result, Extra>> &
  DefaultHandler<Of['rest'], Of['input'], Result, Extra>

/** The entries of a table that needs no default. */
export type WithEveryTag<Of extends Tree, Result, Extra extends unknown[]> = HandlersByTag<
  Of['needed'],
  Of['input'],
  Result,
  Extra
> &
  Optional<HandlersByTag<Of['spare'], Of['input'], Result, Extra>> &
  ([Of['needsUntagged']] extends [never]
    ? Optional<UntaggedHandler<Of['untagged'], Of['input'], Result, Extra>>
    : UntaggedHandler<Of['untagged'], Of['input'], Result, Extra>) &
  Optional<DefaultHandler<Of['rest'], Of['input'], Result, Extra>>

// Each of these is one object, since a message has a further level for an intersection, and spells the table out again.

export type Defaulted<Of extends Tree, Result, Extra extends unknown[]> = {
  [Key in keyof WithDefault<Of, Result, Extra>]: WithDefault<Of, Result, Extra>[Key]
}

/**
 * It has the name of the union that it is part of. TypeScript 7 leaves out a level of a message that prints the same
 * types as the next, and so begins with the kind that is missing.
 */
export type Table<Of extends Tree, Result, Extra extends unknown[]> = {
  [Key in keyof WithEveryTag<Of, Result, Extra>]: WithEveryTag<Of, Result, Extra>[Key]
}
