import type {
  AnyAdapter,
  CheckedSource,
  CompileError,
  Constraint,
  CoveredBy,
  Handlers,
  SideOf,
  Step,
  Unchecked,
  VariantsOf,
} from '@match2/core/internal'
import type { Table } from './table.js'
import type { Tree } from './table-arms.js'
import type { Renderer } from './types.js'
import type { NeedingDefault, NeedingUntagged, UntaggedIn } from './untagged-types.js'
import type { NeededIn, SpareIn } from './variants.js'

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
  untagged: CoveredBy<Given>
  needsUntagged: never
  needsDefault: never
}>

/** `Node` stays in the input beside `Base`, or the fields of `render({ kind: 'Or', left })` would count as excess. */
interface PlainTree<Node, Base, Source> {
  variants: Node
  source: Source
  needed: NeededIn<SideOf<Node, Source>>
  spare: SpareIn<SideOf<Node, Source>>
  input: Node | Base
  rest: Base | Exclude<Node, Base>
  untagged: UntaggedIn<Node | Base, Source>
  needsUntagged: NeedingUntagged<Node, Source>
  needsDefault: NeedingDefault<Node, Source>
}

export type TreeStart<Node, Base, Now> = {
  /** Says where the tags are, in place of `_tag`: in a property, at the end of a path, or with an adapter. */
  by<const Source>(source: CheckedSource<Source, [Node]>): Unconfused<Node, Base, Source, Source>
  to: Step<SideOf<Node, '_tag'>, Unconfused<Node, Base, '_tag', Now>['to'], Unchecked, 'table'>
}

type Unconfused<Node, Base, Source, Now> =
  Constraint<IsConfused<Node, 0 extends 1 & Base ? never : Extract<Base, string | number>, Source>, Now> extends true
    ? { to: <_Result, _Context = never>(mistake: Confused & Handlers) => Unchecked }
    : To<PlainTree<Node, Base, Source>>

/** Under a property a primitive is its own tag, so the text `'code'` would go to the handler of the kind `code`. */
type IsConfused<Node, Primitive, Source> = [Primitive] extends [never]
  ? false
  : [Source] extends [AnyAdapter]
    ? false
    : [keyof NeededIn<SideOf<Exclude<Node, string | number>, Source>> & Primitive] extends [never]
      ? false
      : true

type Confused =
  CompileError<'A string or number child could be taken for a kind. Use .by(union<Node>().by(key).of(…)), and [_] for such children'>
