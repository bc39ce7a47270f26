import type { IsLiteral, Marker, Narrow, NeededTags, OptionalTags, Side, SideOf } from '@match2/core/internal'

/**
 * The type of each key's values: `ByKey<Bear | Fish, 'type'>` is `{ bear: Bear; fish: Fish }`. With no source, it is
 * an adapter's variants as they are.
 */
export type ByKey<Variants, Source> = [Source] extends [never]
  ? Variants
  : [Variants, Source, VariantsOfTree<Variants, Source>] extends [unknown, unknown, { type: infer Known }]
    ? Known
    : never

/**
 * To relate two renderers, the compiler first tries `Renderer` on types that it knows nothing of, and would explore every
 * branch of `SideOf`. It cannot see into the `infer` above, and `in out` spares it the same trial here.
 */
interface VariantsOfTree<in out Node, in out Source> {
  type: VariantsIn<SideOf<Node, Source>>
}

/** Those of `ByKey` that need a handler, unless there is a default. */
export type NeededIn<Of extends Side> = VariantsIn<Of, Exclude<Of['members'], [OptionalTags<Of>, unknown]>>

/** Those that need none: the tags of an adapter that no node can have. */
export type SpareIn<Of extends Side> = VariantsIn<Of, Extract<Of['members'], [OptionalTags<Of>, unknown]>>

/** It goes by entries, not by tags, as `'a' | string` would be `string`. */
type VariantsIn<Of extends Side, Entries extends Side['members'] = Of['members']> = Of extends unknown
  ? { [Entry in Entries as KeyFor<Entry[0]>]: Under<Of, Entry[0]> }
  : never

type KeyFor<Tag> = Tag extends Marker ? never : Tag & PropertyKey

/**
 * A node tagged `string` gives an index signature, which the handler of every key must fit too. So each handler takes
 * that node whole, and not narrowed to its own tag.
 */
type Under<Of extends Side, Tag> =
  | (IsLiteral<Tag> extends true ? Narrow<Of, Tag> : never)
  | WidelyTagged<WideEntries<Of['members'] | (Of extends { more: { shared: infer Shared } } ? Shared : never)>, Tag>

type WideEntries<Entry> = Entry extends [infer Tags, infer Value, ...unknown[]]
  ? false extends IsLiteral<Tags>
    ? [Tags, Value]
    : never
  : never

type WidelyTagged<Entry, Tag> = Entry extends [infer Tags, infer Value]
  ? [Tags & (Tag | (Tag extends number ? `${Tag}` : never))] extends [never]
    ? never
    : Value
  : never

/** The tags that no list of keys can cover, such as `null` or `string`. They need a default. */
export type KeylessIn<Of extends Side, Tag = NeededTags<Of>> = Tag extends unknown
  ? [KeyFor<Tag>, IsLiteral<Tag>] extends [never, unknown] | [unknown, false]
    ? Tag
    : never
  : never
