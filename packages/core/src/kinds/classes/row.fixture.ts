// What `rules.test-d.ts` needs to check a row of its table.
import type { Adapter } from '@match2/core'
import type {
  HiddenTags,
  IsItself,
  IsSame,
  Narrow,
  NeededTags,
  OptionalTags,
  Side,
  SideOf,
} from '@match2/core/internal'

/** The type of `fromClasses(…, { base })`. `Generic` is the constructors of its generic classes. */
export type Listing<Variants, Base = never, Generic = unknown> = Adapter<Variants, Base, never, never, unknown, Generic>

/** A row that does not hold fails with what is true in its place. */
export declare function row<Declared, Given, Needs, Wildcard, Gets = {}, Now = 'now'>(
  this: Checked<SideOf<Declared, Given, Now>, Needs, Wildcard, Gets>,
): void

type Checked<Of extends Side, Needs, Wildcard, Gets, Needed = Exclude<NeededTags<Of>, '~unlisted'>> =
  | IsSame<Needed, Needs>
  | IsSame<WildcardIn<Of>, Wildcard>
  | { [Name in keyof Gets]: IsExactly<Narrow<Of, Name>, Gets[Name]> }[keyof Gets] extends true
  ? unknown
  : { needs: Needed; _: WildcardIn<Of>; gets: { [Name in keyof Gets]: Narrow<Of, Name> } }

/** Unlike `IsSame`, it tells `Bear` from an `Animal` of the same shape. */
type IsExactly<One, Other> = IsSame<One, Other> | IsItself<One, Other>

type WildcardIn<Of extends Side> = '~unlisted' extends Of['members'][0]
  ? '~unlisted' extends HiddenTags<Of, unknown>
    ? 'allowed'
    : '~unlisted' extends OptionalTags<Of>
      ? 'typed'
      : 'needed'
  : 'dead'
