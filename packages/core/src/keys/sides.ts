import type { Box } from '../boxes/boxes.js'
import type { Path, TagsIn } from '../facts/properties/property-facts.js'
import type { AsPath, ValueParts, ValuePartsOf } from '../sides/facts-of.js'
import type { Side } from '../sides/side.js'
import type { Names } from '../sides/side-of.js'
import type { Raw, Unlisted } from '../tags/raw.js'
import type { Tag } from '../tags/tag.js'
import type { MembersWithin, ValueLinks } from './narrowing.js'
import type { ReadPath } from './paths.js'

/** What a side has besides if it is one of several keys of one value. All the keys narrow that value together. */
export interface KeySide {
  path: Path
  parts: ValueParts
}

/** A side for each key: `KeySides<Request, ['tag', ['value', 'tag']], Now>` has two. Their `members` hold only the tags. */
export type KeySides<Value, Keys extends unknown[], Now> = {
  [Place in keyof Keys]: SideAt<Value, ValuePartsOf<Value, Path, Now>, AsPath<Keys[Place]>>
}

/** It is a conditional so that its name does not end up in users' declaration files. */
type SideAt<Value, Of extends ValueParts, Keys, Tags = TagsAt<Of[0] | Of[2], Keys>> = Keys extends unknown
  ? {
      value: Value
      members: [Raw<Tags>, never]
      names: Names<Tags>
      base: Extract<Tags, Unlisted>
      untagged: never
      path: Keys
      parts: Of
    }
  : never

type TagsAt<Members, Keys> = Keys extends unknown
  ? TagsIn<Extract<Members, Tag>> | TagsIn<ReadPath<Exclude<Members, Tag>, Keys>>
  : never

export type PathsOf<Sides extends Side[]> = {
  [Place in keyof Sides]: Sides[Place] extends KeySide ? Sides[Place]['path'] : never
}

/** The combinations that the value's type allows. A type parameter has those of its constraint. */
export type AllowedBoxes<Sides extends Side[]> = Sides[0] extends { parts: infer Of extends ValueParts }
  ? (ValueLinks<Of[0], PathsOf<Sides>> | ValueLinks<Of[2], PathsOf<Sides>>)['boxes'] extends infer Boxes extends Box
    ? Boxes
    : never
  : never

/** The value, narrowed to some boxes. A type parameter keeps its name. */
export type NarrowedValue<Sides extends Side[], Hit extends Box> = Sides[0] extends {
  parts: infer Of extends ValueParts
}
  ? MembersWithin<Of[0], PathsOf<Sides>, Hit> | (Of[1] & MembersWithin<Of[2], PathsOf<Sides>, Hit>)
  : never
