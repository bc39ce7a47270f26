import type { IsNever } from '../checker/checks.js'
import type { Constraint } from '../checker/constraint.js'
import type { CompileError } from '../errors/compile-error.js'
import type { BaseOf, MethodOf } from '../facts/adapter-types.js'
import type { AsListed, ListedIn } from '../facts/classes/listed.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { ToTuple, Unrelated } from './unrelated.js'

/**
 * An error if some member only has the shape of a listed class, since `partition` and `tagged` have no fallback for it.
 * A constraint cannot say this: an `Error` passes for `class NotFound extends Error {}`.
 */
export type AllListed<Given extends AnyAdapter, Value> =
  Constraint<IsNever<UnrelatedTo<Given, Value>>, Given> extends false
    ? CompileError<
        'This value may be of no listed class. List its class, give the adapter a base, or use a match with a fallback',
        UnrelatedTo<Given, Value>
      >
    : unknown

type UnrelatedTo<Given extends AnyAdapter, Value> =
  MethodOf<Given> extends 'class'
    ? Unrelated<Value, ToTuple<ListedIn<Given> | AsListed<'base', BaseOf<Given>, Given>>, Given>
    : never
