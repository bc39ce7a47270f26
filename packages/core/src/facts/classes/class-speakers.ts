// By shape, several members may have one class's tag. As in an `instanceof`, the member that names the class speaks for it.

import type { Constraint } from '../../checker/constraint.js'
import type { Among, ByName, Homes, Instantiated, Itself, Listed } from './class-kinship.js'

/** `[class, member]` for each member that is a generic class itself. */
export type Speakers<Member, Classes extends Listed, Now> = Member extends unknown
  ? Speaking<Constraint<Instantiated<Member, Itself<Member, Homes<Member, Classes, Now>>>, Now>, Member>
  : never

type Speaking<Class, Member> = Class extends unknown ? [Class, Member] : never

/**
 * In `Some<number> | None`, a `Some<string>` has the shape of `None`, so by shape nothing is known of `.value`. `None`
 * keeps quiet about `Some` because `Some<number>` is among its values. `Box<number>` does not about a `Cached<string>`.
 */
export type Unspoken<Member, Others, Speaker, Now> = Exclude<
  Others,
  Constraint<Speaker extends [infer Class, Member] ? Class : never, Now>
>

/** The generic classes that some member is by name. */
export type NamedBy<Member, Classes extends Listed, Now> = Member extends unknown
  ? OwnClass<Member, Extract<Homes<Member, Classes, Now>, { generic: true }>, Now>
  : never

type OwnClass<Member, Home extends Listed, Now> = Among<Constraint<ByName<Member, Home>, Now>>

/** In `Left<string> | Right<number>`, each has the other's shape, and leaves that class to the member that names it. */
export type Twins<Member, Classes extends Listed, Named extends Listed, Now> = [Named] extends [never]
  ? never
  : Besides<OwnClass<Member, Homes<Member, Classes, Now>, Now>, Itself<Member, Named>>

type Besides<Own, Others> = [Own] extends [never] ? never : Exclude<Others, Own>
