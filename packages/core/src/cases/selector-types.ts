import type { CompileError } from '../errors/compile-error.js'
import type { TagKeys } from '../sides/checked-source.js'
import type { IsLiteral, Raw } from '../tags/raw.js'
import type { _ } from '../tags/wildcard.js'

export type Wildcard = typeof _

/** What a case may give for one value. It is a conditional so that messages show the tags, and not its name. */
export type Selector<Names> = { untagged: never } extends Names
  ? (Names extends { untagged: infer Objects } ? NoTag<Objects> : Names | readonly Names[]) | Wildcard
  : Names | readonly Names[] | Wildcard | CompileError<NotATag, [Names] extends [never] ? NoTagsAdvice : ''>

/** The error for objects without `_tag`, with the properties that could be their tag. */
export type NoTag<Objects> = [TagKeys<Objects>] extends [infer Keys]
  ? CompileError<
      'These objects have no _tag. Name a property or an adapter with .by()',
      [Keys] extends [never] ? '' : Keys
    >
  : never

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

/** The tags that a selector may take, which decide what its handler gets. `_` gives `unknown`. */
export type Reaches<Given> = Wildcard extends Given ? unknown : Raw<Named<Given>>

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
            ? Raw<Given>
            : never
      : never
    : never

type CoversEach<Tags> = Tags extends unknown ? Covers<Tags> : never

type CoversPlaces<List, Place> = Place extends keyof List
  ? List extends Record<Place, unknown>
    ? Covers<List[Place]>
    : never
  : never
