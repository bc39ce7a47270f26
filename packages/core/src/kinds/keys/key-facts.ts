import type { IsNever } from '../../checker/checks.js'
import type { Constraint, OrConstraint } from '../../checker/constraint.js'
import type { Fact } from '../../facts/fact.js'
import type { Raw, ToNumber, Unlisted } from '../../tags/raw.js'
import type { Tag } from '../../tags/tag.js'

/** What some keys, in their order, say about each member of a value's type. */
export type KeyFacts<Member, Keys, Now, Name = Keys[number & keyof Keys]> = Member extends string
  ? Raw<Member> extends Name
    ? Fact<'whole', Raw<Member>, Member>
    : Fact<'stray', Unlisted, Member> | StringsWithin<Member, Extract<Name, string>>
  : Member extends Tag
    ? Fact<'stray', Unlisted, Member>
    : [keyof Member] extends [never]
      ? Fact<'stray', Unlisted, Member> | AnyKey<Member, Name>
      : ObjectFacts<Member, Constraint<Fields<Member, Keys, Now>, Now>>

type StringsWithin<Wide, Name> = Name extends unknown
  ? [Wide & Name] extends [never]
    ? never
    : Name extends Wide | (Wide extends object ? string : never)
      ? Fact<'within', Name, Wide & Name>
      : never
  : never

/** `object` and `{}` may have any key. */
type AnyKey<Member, Name> = Name extends PropertyKey
  ? Fact<'within', Name, (Member & { [Key in Name]: unknown }) | Extract<Name & string, Member>>
  : never

/** What a key may hold, from the strongest claim to the tag down to none. */
type State = 'set' | 'null' | 'undefined' | 'absent'

/** A listed key that a member declares, with the keys before it. */
type Field<Name = unknown, States = State, Earlier = unknown> = [name: Name, states: States, earlier: Earlier]

type Fields<Member, Keys, Now, Earlier = never, Found = never> = Keys extends readonly [infer Name, ...infer Later]
  ? Fields<
      Member,
      Later,
      Now,
      Earlier | Name,
      Found | FieldOf<Member, Name, Spellings<Name> & keyof Member, Earlier, Now>
    >
  : Found

type Spellings<Name> = Name | ToNumber<Name> | (Name extends number ? `${Name}` : never)

type FieldOf<Member, Name, Key extends keyof Member, Earlier, Now> = [Key] extends [never]
  ? never
  : Field<
      Name,
      StatesOf<OrConstraint<Member[Key], Now>> | (IsRequired<Member, Key> extends true ? never : 'absent'),
      Earlier
    >

type StatesOf<Content> = unknown extends Content
  ? 'set' | 'null' | 'undefined'
  : Content extends null
    ? 'null'
    : Content extends void
      ? 'undefined'
      : 'set'

/** A record passes for an object with `toString`, since every object inherits one. */
type IsRequired<Member, Key> = Key extends keyof Member
  ? [Key, string] extends [keyof Object, keyof Member]
    ? false
    : Member extends Record<Key, unknown>
      ? true
      : false
  : never

/** A member is sure of a tag only if it requires a listed key. */
type ObjectFacts<Member, All, Known extends Field = Extract<All, Field>> =
  IsNever<AlwaysIn<Known, Exclude<State, 'absent'>>> extends true
    ? Fact<'stray', Unlisted, Member> | FactFor<Member, Winners<Known, Known>, 'within'>
    : FactFor<Member, Winners<Known, Known>, 'whole'>

type FactFor<Member, Name, Kind extends 'whole' | 'within'> = Name extends unknown ? Fact<Kind, Name, Member> : never

/** The keys that always hold one of some states. */
type AlwaysIn<Each extends Field, States> = Each extends [infer Name, States, unknown] ? Name : never

/** A key gives the tag in some state, unless another key always has a stronger one, or an earlier key always one as strong. */
type Winners<Each extends Field, All extends Field> = Each extends unknown
  ? Wins<Each, All, 'set', never> | Wins<Each, All, 'null', 'set'> | Wins<Each, All, 'undefined', 'set' | 'null'>
  : never

type Wins<One extends Field, All extends Field, Own, Stronger> = Own extends One[1]
  ? IsNever<AlwaysIn<All, Stronger> | (AlwaysIn<All, Stronger | Own> & One[2])> extends true
    ? One[0]
    : never
  : never
