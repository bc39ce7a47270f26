import type { _, untagged } from '@match2/core'
import type { FurtherEntries, Inferring } from './further-entries.js'
import type { HandlerTools } from './tools.js'
import type { UntaggedIn } from './untagged-types.js'
import type { ByKey } from './variants.js'

export type HandlersByTag<Variants, Input, Result, Extra extends unknown[]> = {
  readonly [Name in keyof Variants]: (
    this: void,
    value: Variants[Name],
    tools: HandlerTools<Input, Result, Extra>,
  ) => Result
}

export interface DefaultHandler<Seen, Input, Result, Extra extends unknown[]> {
  /** Gets the values that no other handler takes. */
  readonly [_]: (this: void, value: Seen, tools: HandlerTools<Input, Result, Extra>) => Result
}

export interface UntaggedHandler<Seen, Input, Result, Extra extends unknown[]> {
  /** Gets the values whose tag is `undefined` or `null`. */
  readonly [untagged]: (this: void, value: Seen, tools: HandlerTools<Input, Result, Extra>) => Result
}

/** Lets each entry be absent or `undefined`, also under `exactOptionalPropertyTypes`. */
export type Optional<Entries> = { [Key in keyof Entries]?: Entries[Key] | undefined }

/**
 * The type itself, hidden from the compiler's measure of variance. Without it, a renderer of `Bear | Fish` would not
 * pass for one of `Bear`, only because a default in `extend` sees both.
 */
type Unmeasured<Value> = [Value] extends [infer Same] ? Same : never

/**
 * A function that renders a tree, with a handler for each tag or a default.
 *
 * @typeParam Variants - An adapter's variants or, with a `Source`, the union of a tree's nodes. The union is kept
 * whole, so that a declaration file need not name each kind, and sees those that a plug-in adds to it later.
 */
export interface Renderer<Variants, Input, Result, Extra extends unknown[], Source = never> {
  (value: Input, ...context: Extra): Result
  /** A new renderer in which a list of tags, or a family, has one more handler. This one stays as it is. */
  extend<Name extends keyof ByKey<Variants, Source>>(
    tags: readonly Name[],
    // With `& object`, two renderers compare this parameter both ways, as they do a table.
    handler: ((this: void, value: ByKey<Variants, Source>[Name], tools: HandlerTools<Input, Result, Extra>) => Result) &
      object,
  ): Renderer<Variants, Input, Result, Extra, Source>
  /** A new renderer with some handlers added or replaced, for children too. This one stays as it is. */
  extend<Table = unknown, Now = 'now'>(
    handlers: Optional<HandlersByTag<ByKey<Variants, Source>, Input, Result, Extra>> &
      Optional<UntaggedHandler<UntaggedIn<Input, Source>, Input, Result, Extra>> &
      Optional<DefaultHandler<Unmeasured<Input>, Input, Result, Extra>> &
      Inferring<Table> &
      FurtherEntries<Table, { variants: Variants; input: Input; source: Source; result: Result; extra: Extra }, Now>,
  ): Renderer<Variants, Input, Result, Extra, Source>
}
