import type { IsLiteral, Marker, Narrow, NeededTags, Side, SideOf } from '@match2/core/internal'

/**
 * The type of each key's values: `ByKey<Bear | Fish, 'type'>` is `{ bear: Bear; fish: Fish }`. With no source, it is
 * an adapter's variants as they are.
 */
export type ByKey<Variants, Source> = [Source] extends [never] ? Variants : VariantsIn<SideOf<Variants, Source>>

/** A member tagged `string` gives an index signature, and joins each variant that has a key of its own. */
type VariantsIn<Of extends Side> = Of extends unknown
  ? {
      [Member in Of['members'] as KeyFor<Member[0]>]: IsLiteral<Member[0]> extends true
        ? Narrow<Of, Member[0]>
        : Member[1]
    }
  : never

type KeyFor<Tag> = Tag extends Marker ? never : Tag & PropertyKey

/** The tags that no list of keys can cover, such as `null` or `string`. They need a default. */
export type KeylessIn<Of extends Side, Tag = NeededTags<Of>> = Tag extends unknown
  ? [KeyFor<Tag>, IsLiteral<Tag>] extends [never, unknown] | [unknown, false]
    ? Tag
    : never
  : never
