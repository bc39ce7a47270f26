// The members that have the shape of some class but descend from none, as `Boat` in `Cat | Boat`.
import type { IsNever } from '../../checker/checks.js'
import type { Constraint, IsGeneric, OrConstraint } from '../../checker/constraint.js'
import type { PossibleAncestors } from './ancestors.js'
import type { Listed } from './listed.js'
import type { WithoutLookalikes } from './lookalikes.js'

/** A listed class in a form that users' declaration files can spell. */
export type ClassTuple = [instance: unknown, erased: unknown, generic: boolean, constructor?: unknown]

export type ToTuple<Class extends Listed> = Class extends { generic: true }
  ? [Class['instance'], Class['erased'], true, Class['class']]
  : [Class['instance'], Class['erased'], false]

type FromTuple<Class extends ClassTuple> = Class extends unknown
  ? Listed<
      unknown,
      Class[0],
      Class[1],
      Class[0] | Class[1],
      Class[2],
      Class extends { 3: infer Constructor } ? Constructor : never
    >
  : never

export type Unrelated<Value, Classes extends ClassTuple, Now> = Filtered<true, OrConstraint<Value, Now>, Classes, Now>

/** The value without those members, unless nothing that may be of the classes would be left. */
export type WithoutUnrelated<Value, Classes extends ClassTuple, Now> =
  IsGeneric<Value, Now> extends true ? Value : IfAnyFits<Filtered<false, Value, Classes, Now>, Classes, Value, Now>

type IfAnyFits<Left, Classes extends ClassTuple, Otherwise, Now> =
  IsNever<Constraint<Extract<Left, Classes[0] | Classes[1]> | Extract<Classes[1], Left>, Now>> extends true
    ? Otherwise
    : Left

type Filtered<Answer, Member, Classes extends ClassTuple, Now, Declared = Member> = Member extends unknown
  ? IsUnrelated<Member, Classes, Declared, Now> extends Answer
    ? Member
    : never
  : never

type IsUnrelated<Member, Classes extends ClassTuple, Declared, Now> =
  Constraint<Member extends Classes[0] | Classes[1] ? true : false, Now> extends true
    ? IsNever<WithoutLookalikes<Member, PossibleAncestors<Member, FromTuple<Classes>, Now>, Declared, Now>>
    : false
