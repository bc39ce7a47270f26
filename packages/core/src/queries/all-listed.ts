import type { Fits } from '../checker/checks.js'
import type { Constraint, Settled } from '../checker/constraint.js'
import type { CompileError } from '../errors/compile-error.js'
import type { MethodOf } from '../facts/adapter-types.js'
import type { Narrow, NeededTags, Side } from '../sides/side.js'
import type { SideOf } from '../sides/side-of.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { Unlisted } from '../tags/raw.js'

/**
 * An error if a match on the value would need a fallback, which `partition` and `tagged` do not have. A constraint cannot
 * say this, since it goes by shape: an `Error` passes for `class NotFound extends Error {}`.
 */
export type AllListed<Given extends AnyAdapter, Value> =
  Fits<Constraint<NeedsFallback<Given, Value>, Given>, true> extends true
    ? CompileError<
        'This value may be of no listed class. List its class, give the adapter a base, or use a match with a fallback',
        Narrow<SideOf<Value, Given, Given>, Unlisted>
      >
    : unknown

/** A value typed `any` is not checked. */
type NeedsFallback<Given extends AnyAdapter, Value> =
  MethodOf<Given> extends 'class'
    ? unknown extends Settled<Value, Given>
      ? false
      : HasStray<SideOf<Value, Given, Given>>
    : false

type HasStray<Of extends Side> = Unlisted extends NeededTags<Of> ? true : false
