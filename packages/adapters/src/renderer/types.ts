import type { _ } from '@match2/core'
import type { ByKey } from './variants.js'

/** What a renderer's handler gets besides its value. `Extra` is `[]`, or `[context: Context]`. */
interface Tools<Input, Result, Extra extends unknown[]> {
  /** Renders another value with the renderer that was called. The context stays, unless another is given. */
  readonly render: (child: Input, ...context: Extra | []) => Result
  readonly context: Extra[0]
  /** Runs the handler that this one replaced in `extend`, or else the default. */
  readonly next: () => Result
}

export type Handlers<Variants, Input, Result, Extra extends unknown[]> = {
  readonly [Name in keyof Variants]: (this: void, value: Variants[Name], tools: Tools<Input, Result, Extra>) => Result
}

export interface DefaultHandler<Seen, Input, Result, Extra extends unknown[]> {
  /** Gets the values whose tag has no handler, and those with no tag. */
  readonly [_]: (this: void, value: Seen, tools: Tools<Input, Result, Extra>) => Result
}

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
  /** A new renderer with some handlers added or replaced, for children too. This one stays as it is. */
  extend(
    handlers: Partial<Handlers<ByKey<Variants, Source>, Input, Result, Extra>> &
      Partial<DefaultHandler<Unmeasured<Input>, Input, Result, Extra>>,
  ): Renderer<Variants, Input, Result, Extra, Source>
}
