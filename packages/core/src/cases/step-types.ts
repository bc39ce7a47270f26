import type { CompileError, Missing } from '../errors/compile-error.js'
import type { Side } from '../sources/side.js'
import type { SideOf } from '../sources/side-of.js'
import type { TagKeys } from '../sources/source-types.js'
import type { Handler, LooseHandler } from './handler-types.js'
import type { Mistaken, Mode, Returned, Unchecked } from './mode.js'
import type { IsMistake } from './selector-types.js'

/** The side of a value whose source did not compile. It takes any case. */
export type UncheckedSide = SideOf<Unchecked, '_tag', 'now'>

/** The mode after a case with these selectors. */
export type ModeAfter<How extends Mode, Selectors> = IsMistake<Selectors> extends true ? Mistaken<How> : How

/**
 * A step that is not allowed here. It is still a function that gives a builder, since after a call to anything else
 * the compiler reports every later handler's parameters too. `any` would pass for the error, so it closes nothing.
 */
export type Refused<Error, Builder, First = unknown> = <Given>(
  mistake: 0 extends 1 & Given ? Given : Error & First,
  ...rest: Loose[]
) => 0 extends 1 & Given ? Error : Builder

type Loose = {} | null | undefined | LooseHandler

/** `Step`, or `Otherwise` if some side's tags cannot be read. */
export type IfTagged<Sides extends Side, Step, Otherwise> = [Sides['untagged']] extends [never] ? Step : Otherwise

/** The error for objects without `_tag`, with the properties that could be their tag. */
export type NoTag<Sides extends Side> = Sides['untagged'] extends infer Objects
  ? CompileError<
      'These objects have no _tag. Name a property or an adapter with .by()',
      [TagKeys<Objects>] extends [never] ? '' : TagKeys<Objects>
    >
  : never

/** The type of a `.returns` that comes too late. It changes nothing, as at run time. */
export type LateReturns<Builder> = <
  _Pin extends CompileError<'.returns() must come once, before the cases'>,
>() => Builder

/** What a closing step gives: a result, or a function of the values. */
export type Closed<Values extends unknown[], How extends Mode, Result> = How['built'] extends true
  ? Handler<Values, How, Result>
  : Returned<How, Result>

/** The type of `.exhaustive`, given the labels of the gaps. */
export type Exhaustive<Values extends unknown[], How extends Mode, Result, Gaps> = [
  How extends { mistaken: true } ? never : Gaps,
] extends [never]
  ? {
      (): Closed<Values, How, Result>
      <Out>(onUnknown: Handler<Values, How, Out>): Closed<Values, How, Result | Out>
    }
  : Missing<Gaps>
