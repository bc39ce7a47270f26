import type { Or } from '../../checker/checks.js'
import type { IsGeneric } from '../../checker/constraint.js'
import type { KeptOf, MarkOf } from '../variant-guard.js'
import type { ClassTuple, Unrelated, WithoutUnrelated } from './unrelated.js'

/**
 * The type guard that `is` makes for classes. It is exported so that hovers and declaration files can name it, and is not
 * for writing by hand.
 */
export interface ClassGuard<Chosen extends [unknown, boolean], Classes extends ClassTuple, Name, Doubt> {
  // biome-ignore lint/style/useShorthandFunctionType: declaration files would spell a function type out
  <Value, Index = never, Now = 'now'>(
    value: Value,
    index?: Index,
  ): value is Extract<
    WithOptionalKeys<KeptOf<Chosen, WithoutUnrelated<Value, Classes, Now>>, Value, Now> &
      MarkOf<Name, Index, Extract<Extract<Value, Doubt>, Chosen[0]> | Unrelated<Value, Classes, Now>>,
    Value & Chosen[0]
  >
}

/** An `Error & { digest?: string }` that is a `NotFound` still has its `digest`. */
type WithOptionalKeys<Kept, Value, Now> =
  IsGeneric<Value, Now> extends true ? Kept : Kept & Or<Wider<Value, Kept>, unknown>

/** An intersection with `any` would be `any`. */
type Wider<Member, Kept> = unknown extends Member
  ? never
  : Member extends unknown
    ? keyof Member extends keyof Kept
      ? never
      : [Kept] extends [Member]
        ? Member
        : never
    : never
