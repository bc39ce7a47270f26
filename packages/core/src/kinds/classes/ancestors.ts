// The listed classes above a member: those whose tag it has unless a value is of a listed subclass.
import type { IsItself, IsSame, Or } from '../../checker/checks.js'
import type { Descends, IsClass, IsDeclaredBy } from '../../checker/descent.js'
import type { IsTypeLiteral } from '../../facts/overlap.js'
import type { Tag } from '../../tags/tag.js'
import type { Listed, MayBeKept, WithSameKeys } from './listed.js'

/** The classes whose shape a member has. A primitive has only that of its own wrapper and of `Object`. */
export type ShapedLike<Member, Classes extends Listed, Now> = MayBeKept<Fitted<Member, Classes>, Now>

type Fitted<Member, Class extends Listed> = Class extends unknown
  ? Member extends Class['all']
    ? Member extends Tag
      ? true extends IsObject<Class> | (Class['instance'] extends Tag ? true : false)
        ? Class
        : never
      : Class
    : // `Sink<never>` is no `Sink<any>`.
      Class extends { generic: true }
      ? IsDeclaredBy<Member, Class['class']> extends true
        ? Class
        : never
      : never
  : never

/** The listed class that a member is. That is its nearest ancestor, so no look-alike needs the dear test of descent. */
export type OwnClass<Member, Alike extends Listed, Now> = MayBeKept<Itself<Member, Alike>, Now>

/** Inference takes nothing out of a union of two, so `Rest` rules the others out at half the cost of `IsItself`. */
type Itself<Member, Class extends Listed> = Class extends unknown
  ? Member | Class['erased'] extends Member & infer Rest
    ? unknown extends Rest
      ? IsItself<Member, Class['erased']> extends true
        ? Class
        : never
      : never
    : never
  : never

/** `Object`, whose instance type is `{}`. */
export type IsObject<Class extends Listed> = [keyof Class['instance']] extends [never]
  ? IsTypeLiteral<Class['instance']>
  : false

/** Of the classes whose shape a member has, those that it may descend from: not `Cat` for an unrelated `Boat`. */
export type PossibleAncestors<Member, Alike extends Listed, Now> = MayBeKept<Answering<true, Member, Alike>, Now>

/** Of those, the ones that it is known to descend from: `Bear` for `Cub`, but not for `Readonly<Cub>`. */
export type KnownAncestors<Member, Alike extends Listed, Now> = Exclude<
  PossibleAncestors<Member, Alike, Now>,
  MayBeKept<Answering<false, Member, PossibleAncestors<Member, Alike, Now>>, Now>
>

type Answering<Answer, Member, Class extends Listed> = Class extends unknown
  ? Answer extends DescendsFrom<Member, Class>
    ? Class
    : never
  : never

type DescendsFrom<Member, Class extends Listed> = Class['generic'] extends true
  ? IsDeclaredBy<Member, Class['class']> extends true
    ? true
    : Descends<Member, Class['erased'], Class['all']>
  : Descends<Member, Class['erased'], Class['all']>

/**
 * The classes that may be a member's nearest listed ancestor. With `Torch extends Light extends Thing`, that is `Light`
 * for a `Torch`. Where descent leaves several, the member is taken to be one that has exactly its keys.
 */
export type NearestAncestors<
  Member,
  Alike extends Listed,
  Now,
  Known extends Listed = KnownAncestors<Member, Alike, Now>,
  Possible extends Listed = MayBeKept<Or<NotHiddenBy<Known, PossibleAncestors<Member, Alike, Now>>, Known>, Now>,
> = MayBeKept<
  PreferringSameKeys<Member, Possible> | OrPlainObject<Member, WithSameKeys<Member, Possible>, Possible>,
  Now
>

/** `{ x: number; y: number }` has the keys of `class Point`, and may yet be an object literal. `Readonly<Point>` is not. */
type OrPlainObject<Member, Guess extends Listed, Possible extends Listed> = Guess extends unknown
  ? [IsClass<Member>, IsClass<Guess['instance']>] extends [false, true]
    ? [Guess['erased'], IsSame<Member, Readonly<Member>>] extends [Member, true]
      ? never
      : ObjectIn<Possible>
    : never
  : never

type ObjectIn<Class extends Listed> = Class extends unknown ? (IsObject<Class> extends true ? Class : never) : never

export type PreferringSameKeys<Member, Classes extends Listed> = Or<WithSameKeys<Member, Classes>, Classes>

/** The classes that are, or lie below, every known ancestor. */
type NotHiddenBy<Known extends Listed, Class extends Listed> = Class extends unknown
  ? false extends MayLieBelow<Class, Known>
    ? never
    : Class
  : never

/** Where descent cannot be seen, a class must add something: `Error` does not lie below `class NotFound extends Error {}`. */
type MayLieBelow<Class extends Listed, Known extends Listed> = Known extends unknown
  ? boolean extends Descends<Class['erased'], Known['erased']>
    ? Known['erased'] extends Class['erased']
      ? false
      : true
    : Descends<Class['erased'], Known['erased']>
  : never
