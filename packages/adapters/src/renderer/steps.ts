import type { AnyAdapter, CheckedSource, CoveredBy, SideOf, Step, Unchecked, VariantsOf } from '@match2/core/internal'
import type { DefaultHandler, Handlers, Renderer } from './types.js'
import type { KeylessIn, NeededIn, SpareIn } from './variants.js'

/** What the compiler knows about the values of a renderer. */
interface Tree {
  variants: unknown
  source: unknown
  /** The type of each key's values, for the keys that an exhaustive table must have, and for the others. */
  needed: unknown
  spare: unknown
  /** What `render` accepts. */
  input: unknown
  /** What the default gets. */
  rest: unknown
  /** The tags that only a default can take. */
  keyless: unknown
}

/**
 * When a table fits neither arm, the compiler explains the last. That must be `Exhaustive`, so that the message names
 * the missing kind and not `[_]`. TypeScript 7 sorts the arms by name, and earlier versions by their making.
 */
type Table<Of extends Tree, Result, Extra extends unknown[]> =
  Defaulted<Of, Result, Extra> | ([Of['keyless']] extends [never] ? Exhaustive<Of, Result, Extra> : never)

type Defaulted<Of extends Tree, Result, Extra extends unknown[]> = Partial<
  Handlers<Of['needed'], Of['input'], Result, Extra>
> &
  Partial<Handlers<Of['spare'], Of['input'], Result, Extra>> &
  DefaultHandler<Of['rest'], Of['input'], Result, Extra>

type Exhaustive<Of extends Tree, Result, Extra extends unknown[]> = Handlers<Of['needed'], Of['input'], Result, Extra> &
  Partial<Handlers<Of['spare'], Of['input'], Result, Extra>> &
  Partial<DefaultHandler<Of['rest'], Of['input'], Result, Extra>>

type To<Of extends Tree> = {
  /** Gives each tag its handler, or leaves some to a default under `[_]`. `Result` is what they return. */
  to<Result>(handlers: Table<Of, Result, []>): Renderer<Of['variants'], Of['input'], Result, [], Of['source']>
  /** The same, with a `Context`: the renderer's second argument, which handlers get too. */
  to<Result, Context>(
    handlers: Table<Of, Result, [context: Context]>,
  ): Renderer<Of['variants'], Of['input'], Result, [context: Context], Of['source']>
}

export type AdapterStart<Given extends AnyAdapter> = To<{
  variants: VariantsOf<Given>
  source: never
  needed: VariantsOf<Given>
  spare: unknown
  input: CoveredBy<Given>
  rest: CoveredBy<Given>
  keyless: never
}>

/** `Node` stays in the input beside `Base`, or the fields of `render({ kind: 'Or', left })` would count as excess. */
interface PlainTree<Node, Base, Source> {
  variants: Node
  source: Source
  needed: NeededIn<SideOf<Node, Source>>
  spare: SpareIn<SideOf<Node, Source>>
  input: Node | Base
  rest: Base | Exclude<Node, Base>
  keyless: KeylessIn<SideOf<Node, Source>>
}

export type TreeStart<Node, Base> = {
  /** Says where the tags are, in place of `_tag`: in a property, at the end of a path, or with an adapter. */
  by<const Source>(source: CheckedSource<Source, [Node]>): To<PlainTree<Node, Base, Source>>
  to: Step<SideOf<Node, '_tag'>, To<PlainTree<Node, Base, '_tag'>>['to'], Unchecked, 'table'>
}
