import type { Or } from '../checker/checks.js'
import type { NarrowedTo } from '../facts/properties/narrowed-to.js'
import type { Marker, Raw, Unlisted } from '../tags/raw.js'
import type { Candidates } from './candidates.js'

/**
 * What the compiler knows about one matched value. It is worked out once, and no step looks at a payload again.
 * Users' declaration files spell sides out, so a field can be added only as an optional one.
 */
export interface Side {
  value: unknown
  /** A union of `[raw tag, its values]`, with an entry for every tag. */
  members: [unknown, unknown]
  /** The tags as cases spell them, and `{ untagged }` if there are such objects. */
  names: unknown
  /** In a side with no `more`, it is `never` unless `Unlisted` needs no case: one of several keys, or a side of 0.1.0. */
  base: unknown
  /** The objects that lack the tag's property, if no member has a tag. */
  untagged: unknown
  /** Absent from a plain tagged union, whose steps then skip the work. */
  more?: More
}

export interface More {
  /** A union of `[raw tags, their values, its shape, the path]`, for members that a case narrows further. */
  shared: [unknown, unknown, unknown, unknown]
  /** A union of `[raw tag, its values]`, for values that a marker's member includes already. */
  within: [unknown, unknown]
  /** A union of `[raw tag, what its case gets]`, for the tags that no value of this type can have. */
  spare: [unknown, unknown]
  /** The tags beside which a case is not typed for other spare ones: a hidden ancestor, or each that an exact adapter finds. */
  spareMembers?: unknown
  /** The raw tags that need no case. */
  excused: unknown
  /** For a generic value, its source, so that its side can be worked out again once its type is known. */
  source: [] | [unknown]
}

/** The tags that need no case. */
export type OptionalTags<Of extends Side> = Of extends { more: More }
  ? Of['more']['excused']
  : [Of['base']] extends [never]
    ? never
    : unknown extends Of['value']
      ? never
      : Unlisted

/** The tags that need a case. */
export type NeededTags<Of extends Side> = Exclude<Of['members'][0], OptionalTags<Of>>

/** The tags that a case does not see unless it names them. `Reached` is `unknown` for `_`. */
export type HiddenTags<Of extends Side, Reached> = Of extends { more: More }
  ? unknown extends Reached
    ? Of['more']['spare'][0]
    : never
  : never

/** The values that have one of some raw tags: `Narrow<SideOf<Shape, '_tag'>, 'Circle'>` is `Circle`. */
export type Narrow<Of extends Side, Tags> = Of extends { more: More }
  ?
      | ValuesOf<Candidates<Of['members'], Tags, Of>, Tags>
      | SharedBy<Of['more']['shared'], Tags>
      | ([Marker & Tags] extends [never] ? ValuesOf<Of['more']['within'], Tags> : never)
      | (unknown extends Tags ? never : ValuesOf<Of['more']['spare'], PreferringMembers<Of['more'], Tags>>)
  : ValuesOf<Candidates<Of['members'], Tags, Of>, Tags>

/** If a value reaches a case for spare tags after all, it is one of the members, and not just any listed class. */
type PreferringMembers<Of extends More, Tags> = Of extends { spareMembers: infer Preferred }
  ? Or<Tags & Preferred, Tags>
  : Tags

type ValuesOf<Member, Tags> = Member extends [unknown, unknown]
  ? Member[0] extends Tags
    ? Member[1]
    : Member[0] & Tags extends never
      ? never
      : Member[1]
  : never

type SharedBy<Member extends More['shared'], Tags> = Member extends unknown
  ? [Member[0]] extends [Tags]
    ? Member[1]
    : [Member[0] & Tags] extends [never]
      ? never
      : Member[1] & NarrowedTo<Member[2], Member[3], Raw<Member[0] & Tags>>
  : never
