/** What a renderer's handler gets besides its value. `Extra` is `[]`, or `[context: Context]`. */
export interface HandlerTools<Input, Result, Extra extends unknown[], Context = Extra[0]> {
  /** Renders another value with the renderer that was called. The context stays, unless another is given. */
  readonly render: (child: Input, ...context: Extra | []) => Result
  readonly context: Context
  /** Runs the handler that this one replaced in `extend`, or else the default. */
  readonly next: () => Result
}

/**
 * The second parameter of a renderer's handler, for a handler that is written outside its table.
 *
 * @example
 * type Doc = { type: 'p'; children: Doc[] } | { text: string }
 *
 * const inside = (children: Doc[], { render }: Tools<Doc, string>) => children.map(render).join('')
 */
export type Tools<Node, Result, Context = undefined> = HandlerTools<Node, Result, ExtraFor<Context>, Context>

/** `ExtraFor<number>` is `[context: number]`, and `ExtraFor<undefined>` is `[]`, so that `.map(render)` compiles. */
type ExtraFor<Context> = unknown extends Context
  ? [context: Context]
  : [Context] extends [undefined]
    ? []
    : [context: Context]
