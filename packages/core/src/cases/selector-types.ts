import type { CompileError } from '../errors/compile-error.js'
import type { TagKeys } from '../sides/checked-source.js'
import type { Side } from '../sides/side.js'
import type { IsLiteral, Raw, Unlisted } from '../tags/raw.js'
import type { Tag } from '../tags/tag.js'
import type { untagged } from '../tags/untagged.js'
import type { _ } from '../tags/wildcard.js'

export type Wildcard = typeof _

export type Untagged = typeof untagged

/**
 * What a case may give for one value. It is a conditional so that messages show the tags, and not its name. A list may hold
 * `null` and `undefined` beside a tag that can occur.
 */
export type Selector<Names> = { untagged: never } extends Names
  ? NoTagIn<Names> | Extract<Names, Tag> | readonly (NoTagIn<Names> | Extract<Names, Tag> | null)[] | Wildcard
  :
      | Names
      | readonly (Names | Untagged | null | undefined)[]
      | Untagged
      | Wildcard
      | CompileError<NotATag, [Names] extends [never] ? NoTagsAdvice : ''>

/** The error for a case that takes the tag `undefined`, if a side's names say that this is a mistake. */
export type NoTagIn<Names> = Names extends { untagged: infer Objects } ? NoTag<Objects> : never

/** The error for objects without `_tag`, with the properties that could be their tag. */
export type NoTag<Objects> = [TagKeys<Objects>] extends [infer Keys]
  ? CompileError<
      undefined extends Objects ? `${NoTagWords}. To test for presence, use .by(typeOf)` : NoTagWords,
      [Keys] extends [never] ? '' : Keys
    >
  : never

type NoTagWords = 'These objects have no _tag. Name a property or an adapter with .by()'

type NotATag = 'A case takes a tag, a list of tags or _'

type NoTagsAdvice = 'This source gives no tags. If it holds an object, write a path'

/** Marks a list that did not compile, such as the `family` of a wrong class, so that its case adds no second error. */
export type RefusedList = CompileError<never, never>

/** Marks a list that may hold fewer tags than its type says. No later case is called unreachable. */
export type Guess = { readonly '~guess': true }

/** Whether a selector did not compile. Its type is then `RefusedList`, or the whole of `Selector`, which no argument can have. */
export type IsMistake<Given> = RefusedList extends (Given extends RefusedList ? RefusedList : Given)
  ? 0 extends 1 & Given
    ? false
    : true
  : false

/** `Named<'A' | ['B', 'C']>` is `'A' | 'B' | 'C'`. */
export type Named<Given> = Given extends readonly unknown[] ? Given[number] : Given

/** The tags of a side that a selector may take, which decide what its handler gets. `_` gives `unknown`. */
export type Reaches<Given, Of extends Side> = Wildcard extends Given
  ? unknown
  : Untagged extends Named<Given>
    ? Raw<Exclude<Named<Given>, Untagged>> | (symbol extends Named<Given> ? never : BlankTags<Of>)
    : Raw<Named<Given>>

/** The tags that `untagged` takes. It names `Unlisted` only where the side has it, since `string` would overlap that. */
export type BlankTags<Of extends Side> = null | undefined | Extract<Of['members'][0], Unlisted>

/**
 * The tags that a selector is sure to take. `Covers<['A', 'B']>` is `'A' | 'B'`, but `Covers<'A' | 'B'>` and
 * `Covers<'A'[]>` are `never`. `_` gives `unknown`. A `family` has no places, and names its tags in `'~covers'`.
 */
export type Covers<Given, Whole = Given> = 0 extends 1 & Given
  ? never
  : Given extends unknown
    ? [Whole] extends [Given]
      ? Given extends readonly unknown[]
        ? Given extends { readonly '~covers': (tag: infer Sure) => void }
          ? CoversEach<Sure>
          : CoversPlaces<Given, keyof Given & `${number}`>
        : Given extends Wildcard
          ? unknown
          : IsLiteral<Raw<Given>> extends true
            ? Given extends Untagged
              ? null | undefined | Unlisted
              : Raw<Given>
            : never
      : never
    : never

type CoversEach<Tags> = Tags extends unknown ? Covers<Tags> : never

type CoversPlaces<List, Place> = Place extends keyof List
  ? List extends Record<Place, unknown>
    ? Covers<List[Place]>
    : never
  : never
