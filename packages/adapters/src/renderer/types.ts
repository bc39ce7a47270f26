/** What a renderer's handler gets besides its value. `Extra` is `[]`, or `[context: Context]`. */
interface Tools<Input, Result, Extra extends unknown[]> {
  /** Renders another value with the renderer that was called. The context stays, unless another is given. */
  readonly render: (child: Input, ...context: Extra | []) => Result
  readonly context: Extra[0]
  /** In `extend`, runs the handler that this one replaced. */
  readonly next: () => Result
}

export type Handlers<Variants, Input, Result, Extra extends unknown[]> = {
  readonly [Name in keyof Variants]: (this: void, value: Variants[Name], tools: Tools<Input, Result, Extra>) => Result
}

/** A function with one handler for each tag of an adapter. */
export interface Renderer<Variants, Input, Result, Extra extends unknown[]> {
  (value: Input, ...context: Extra): Result
  /** A new renderer with some handlers replaced, for children too. This one stays as it is. */
  extend(handlers: Partial<Handlers<Variants, Input, Result, Extra>>): Renderer<Variants, Input, Result, Extra>
}
