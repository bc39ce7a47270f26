import type { IsNever } from '../checker/checks.js'
import type { Constraint } from '../checker/constraint.js'
import type { CompileError } from '../errors/compile-error.js'
import type { RulesOf } from '../kinds/table.js'
import type { AnyAdapter } from '../sources/adapter.js'

/** An error if some member may have no tag, since `partition` and `tagged` have no fallback for it. */
export type AllListed<
  Given extends AnyAdapter,
  Value,
  Unsorted = RulesOf<Given, Value, Value, Given>['unsorted'],
> = 0 extends 1 & Given
  ? unknown
  : Constraint<IsNever<Unsorted>, Given> extends false
    ? CompileError<RulesOf<Given>['words']['unsorted'], Unsorted>
    : unknown
