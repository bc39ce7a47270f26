import type { OrConstraint } from '../../checker/constraint.js'
import type { IsLiteral, IsSeveral, Raw, Unlisted, Unnamed } from '../../tags/raw.js'
import type { Tag } from '../../tags/tag.js'
import type { Fact } from '../fact.js'

export type Path = readonly PropertyKey[]

/** Takes the place of what a path holds where a link is missing. */
export type NoLink = '~no link'

/**
 * What a path holds: `ValueAt<{ meta?: { kind: 'a' } }, ['meta', 'kind'], Now>` is `'a' | NoLink`.
 * The test for `[]` comes first, here and in other walks along keys, as an `infer` that fails costs far more.
 */
export type ValueAt<Link, Keys, Now> = Keys extends readonly []
  ? Link
  : Keys extends readonly [infer Key, ...infer Rest]
    ? unknown extends Link
      ? unknown
      : Link extends unknown
        ? Key extends keyof Link
          ? ValueAt<OrConstraint<Link[Key], Now>, Rest, Now>
          : NoLink
        : never
    : Link

/**
 * The tags that a property may give. An object in a tag's place can be taken by `_` alone. `void` is `undefined`,
 * but may hide any value: `Unlisted` stands for that, which a `_` may take and need not.
 */
export type TagsIn<Content> = unknown extends Content
  ? Tag
  : Content extends NoLink
    ? undefined
    : Content extends Tag
      ? Content
      : Content extends void
        ? undefined | Unlisted
        : Unnamed | (Content extends unknown ? Extract<string | number | bigint | boolean | symbol, Content> : never)

/** What a path says about the members of a value's type. `Declared` is the whole of that type. */
export type PathFacts<Members, Keys, Declared, Now, Facts = PropertyFacts<Members, Keys, Now>> =
  Facts | LackingFact<LackingPath<Members, Keys, Now>, Declared, Facts>

/** An index signature promises no key. So a record has the tag `undefined` too, though that alone asks for no case. */
type LackingFact<Member, Declared, Facts> = Member extends unknown
  ? Fact<undefined extends Declared | Extract<Facts, Fact>['tags'] ? 'whole' : 'spare', undefined, Member, Member>
  : never

/** The links from which a path goes through an index signature. */
type LackingPath<Links, Keys, Now> = Keys extends readonly [infer Key, ...infer Rest]
  ? Lacking<Links, Key, Rest, Now>
  : never

type Lacking<Link, Key, Rest, Now> = Link extends object
  ? Key extends keyof Link
    ? Required<Link> extends Record<Key, unknown>
      ? Rest extends readonly []
        ? never
        : LackingPath<OrConstraint<Link[Key], Now>, Rest, Now> extends never
          ? never
          : Link
      : Link
    : never
  : never

/** What a path says about each member of a value's type. A primitive is its own tag. */
export type PropertyFacts<Member, Keys, Now> = unknown extends Member
  ? Fact<'whole', Tag, Member>
  : Member extends Tag
    ? Fact<IsLiteral<Raw<Member>> extends true ? 'whole' : 'shared', Member, Member, Member>
    : Keys extends unknown
      ? ObjectFact<Member, ValueAt<Member, Keys, Now>>
      : never

/** A member that lacks the property has the tag `undefined`. `object` and `{}` say too little even for that. */
type ObjectFact<Member, Content> =
  IsAbsent<Content> extends true
    ? Fact<'untagged', undefined | (keyof Member extends never ? Unnamed : never), Member, Member>
    : unknown extends Content
      ? Fact<'whole', Tag, Member>
      : Fact<IsSeveral<TagsIn<Content>> extends true ? 'shared' : 'whole', TagsIn<Content>, Member, Member>

/** Whether a path leads nowhere. */
export type IsAbsent<Content> = unknown extends Content
  ? false
  : [Content, NoLink] extends [NoLink, Content]
    ? true
    : false
