import type { HiddenTags, Narrow, NeededTags, Side, SideOf, Unlisted, Unnamed } from '@match2/core/internal'
import type { KeylessIn } from './variants.js'

/** The tags that `[untagged]` takes. For a value that classes or guards do not know, `tagOf` gives `undefined` too. */
type UntaggedTags = null | undefined | Unlisted

/** A `union` counts a value that lacks its key with those whose tag it lacks. Its key tells them apart. */
type KeyOrSource<Source> = [Source] extends [{ readonly '~match2': { readonly key: infer Key } }] ? Key : Source

/**
 * What `[untagged]` gets: `UntaggedIn<Link | { text: string } | null, 'type'>` is `{ text: string } | null`.
 * The `infer`s hide the rest from the compiler's measure of variance, as in `Unmeasured`.
 */
export type UntaggedIn<Input, Source> = [Input, Source] extends [infer Values, infer From]
  ? [From] extends [never]
    ? Values
    : WithNoTag<SideOf<Values, KeyOrSource<From>>>
  : never

type WithNoTag<Of extends Side> = Narrow<Of, Exclude<UntaggedTags, HiddenTags<Of, unknown>>>

/** The tags that need `[untagged]` or a default: `undefined` for `Link | { text: string }` by `'type'`. */
export type NeedingUntagged<Node, Source> = Extract<NeededTags<SideOf<Node, KeyOrSource<Source>>>, UntaggedTags>

/** The tags that only a default can take: `string` for `{ type: string } | null` by `'type'`. */
export type NeedingDefault<Node, Source> = Exclude<
  KeylessIn<SideOf<Node, Source>>,
  | UntaggedTags
  | (AreUntagged<Narrow<SideOf<Node, Source>, Unnamed>, KeyOrSource<Source>> extends true ? Unnamed : never)
>

type AreUntagged<Values, Source> = [NeededTags<SideOf<Values, Source>>] extends [UntaggedTags] ? true : false
