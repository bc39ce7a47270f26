// The steps that every builder has. `Sides` is a union of its sides, and `Broken` is the builder after a mistake.
// An editor lists a step with the comment on its property, and helps with its arguments by the one on its signature.
import type { IsNever } from '../checker/checks.js'
import type { CompileError, Missing } from '../errors/compile-error.js'
import type { Side } from '../sides/side.js'
import type { Handler, Handlers, LooseHandler, Reach } from './handler-types.js'
import type { Mode, Returned, Unchecked } from './mode.js'
import type { Placed } from './reach.js'
import type { NoTag, NoTagIn } from './selector-types.js'
import type { Clashes } from './table-types.js'

/**
 * A step that takes selectors. On objects with no `_tag`, a selector that names a tag is an error. Once that has been
 * reported, later cases may name anything.
 */
export type CaseStep<Sides extends Side, How extends Mode, Signature, Broken> = [Sides['untagged']] extends [never]
  ? Signature
  : How extends { mistaken: true }
    ? Refused<unknown, Broken>
    : Signature

/** A step that reads every tag: its `Signature`, or an error if some side's cannot be read. `First` is what it takes. */
export type Step<Sides extends Side, Signature, Broken, First extends keyof Takes> = [Sides['untagged']] extends [never]
  ? Signature
  : Refused<NoTag<Sides['untagged']>, Broken, Takes[First]>

/** A step that compares tags. It would take an object with no `_tag` and `undefined` for equal. */
export type ComparingStep<Sides extends Side, Signature, Broken> = [NoTagIn<Sides['names']>] extends [never]
  ? Signature
  : Refused<NoTag<Extract<Sides['names'], { untagged: unknown }>['untagged']>, Broken, LooseHandler>

interface Takes {
  handler: LooseHandler
  table: Handlers
}

export type ByStep<Stage, Signature, Broken> = Stage extends 'start'
  ? Signature
  : Refused<CompileError<'.by() must come first'>, Broken>

/** One that comes too late gives the `Same` builder, as at run time. */
export type ReturnsStep<Stage, Signature, Same> = Stage extends 'cases'
  ? <_Pin extends CompileError<'.returns() must come once, before the cases'>>() => Same
  : Signature

/** A table is refused where one key would stand for two tags, as for `1` and `'1'`. */
export type TableStep<Sides extends Side, Signature, Broken, Both = Clashes<Sides>> = Step<
  Sides,
  [Both] extends [never]
    ? Signature
    : Refused<CompileError<'A table cannot tell this number from this string. Use .with()', Both>, Broken, Handlers>,
  Broken,
  'table'
>

/** `Gaps` is the labels of what no case covers. */
export type ExhaustiveStep<Sides extends Side, Values extends unknown[], How extends Mode, Result, Gaps> = [
  How extends { mistaken: true } ? never : Gaps,
] extends [never]
  ? {
      /** Closes the match, in which everything has a case. */
      (): Closed<Values, How, Result>
      /** Closes the match, with a handler for tags that the types do not list, such as a newer server's. */
      <Out>(onUnknown: Handler<Values, How, Out>): Closed<Values, How, Result | Out>
    }
  : true extends IsNever<Sides['untagged']> | IsNever<Extract<Gaps, `${string}undefined${string}`>>
    ? Missing<Gaps>
    : NoTag<Sides['untagged']>

/** `Rest` is what the fallback gets. With no case before it, on objects with no `_tag`, `.by` was probably forgotten. */
export type OtherwiseStep<
  Sides extends Side,
  Stage,
  Values extends unknown[],
  How extends Mode,
  Result,
  Rest extends Reach,
> = Step<
  Stage extends 'cases' ? never : Sides,
  /** Closes the match with a handler for all that no case has taken. */
  <Out>(handler: Handler<Placed<Values, Rest>['values'], How, Out>) => Closed<Values, How, Result | Out>,
  Unchecked,
  'handler'
>

/** What a closing step gives: a result, or a function of the values. */
type Closed<Values extends unknown[], How extends Mode, Result> = How['built'] extends true
  ? Handler<Values, How, Result>
  : Returned<How, Result>

/**
 * A step that is not allowed here. It is still a function that gives a builder, since after a call to anything else
 * the compiler reports every later handler's parameters too. `any` would pass for the error, so it gives no builder.
 */
export type Refused<Error, Broken, First = unknown> = <Given>(
  mistake: 0 extends 1 & Given ? Given : Error & First,
  ...rest: ({} | null | undefined | LooseHandler)[]
) => 0 extends 1 & Given ? Error : Broken
