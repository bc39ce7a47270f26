import type { IsLiteral, IsSeveral, Raw, Unnamed } from '../tags/raw.js'
import type { Tag } from '../tags/tag.js'
import type { Fits, IsNever } from './checks.js'
import type { Settled } from './constraint.js'
import type { Fact } from './fact.js'

export type Path = readonly PropertyKey[]

/** Takes the place of what a path holds where a link is missing. */
export type NoLink = '~no link'

/** What a path holds: `Held<{ meta?: { kind: 'a' } }, ['meta', 'kind'], Now>` is `'a' | NoLink`. */
export type Held<Link, Keys, Now> = Keys extends readonly [infer Key, ...infer Rest]
  ? unknown extends Link
    ? unknown
    : Link extends unknown
      ? Key extends keyof Link
        ? Held<Settled<Link[Key], Now>, Rest, Now>
        : NoLink
      : never
  : Link

/** The tags that a property may give. An object in a tag's place can be taken by `_` alone. */
export type TagsIn<Content> = unknown extends Content
  ? Tag
  : Content extends NoLink
    ? undefined
    : Content extends Tag
      ? Content
      : Unnamed | (Content extends unknown ? Extract<string | number | bigint | boolean | symbol, Content> : never)

/** What a path says about each member of a value's type. A primitive is its own tag. */
export type PropertyFacts<Member, Keys, Now> = unknown extends Member
  ? Fact<'whole', Tag, Member>
  : Member extends Tag
    ? Fact<IsLiteral<Raw<Member>> extends true ? 'whole' : 'shared', Member, Member, Member>
    : Keys extends unknown
      ? ObjectFact<Member, Held<Member, Keys, Now>>
      : never

type ObjectFact<Member, Content> =
  IsAbsent<Content> extends true
    ? Fact<'untagged', undefined, Member, Member>
    : unknown extends Content
      ? Fact<'whole', Tag, Member>
      : Fact<IsSeveral<TagsIn<Content>> extends true ? 'shared' : 'whole', TagsIn<Content>, Member, Member>

/** Whether a path leads nowhere. */
export type IsAbsent<Content> = unknown extends Content
  ? false
  : [Content, NoLink] extends [NoLink, Content]
    ? true
    : false

/**
 * What a member must also be for its tag to be one of some raw `Tags`:
 * for `{ type: 'a' | 'b' }`, the path `['type']` and the tag `'a'`, that is `{ readonly type: 'a' }`.
 */
export type Pinpoint<Member, Keys, Tags> = Member extends Tag
  ? Tags
  : Keys extends readonly [infer Key extends keyof Member, ...infer Rest]
    ? Holding<Key, LinksWith<Settled<Member[Key], Tags>, Rest, Tags>, {} extends Pick<Member, Key> ? true : false>
    : unknown

/** It is `readonly` so that the member's own modifier decides. */
type Holding<Key extends PropertyKey, Content, Optional> = [Optional, undefined] extends [true, Content]
  ? { readonly [Name in Key]?: Content }
  : { readonly [Name in Key]: Content }

/** The members of a link's type that lead to one of the tags, narrowed in turn. */
type LinksWith<Link, Rest, Tags> = Link extends unknown
  ? Fits<Raw<TagsIn<Held<Link, Rest, Tags>>>, Tags> extends true
    ? Link
    : IsNever<Raw<TagsIn<Held<Link, Rest, Tags>>> & Tags> extends true
      ? never
      : Rest extends readonly []
        ? Link & Tags
        : Link & Pinpoint<Link, Rest, Tags>
  : never
