import type { Box, BoxesWithin } from '../boxes/boxes.js'
import type { WithField } from '../facts/properties/narrowed-to.js'
import type { Path } from '../facts/properties/property-facts.js'
import type { Unnamed } from '../tags/raw.js'
import type { LinkBoxes } from './boxes.js'
import type { FirstKeys, FirstPlace, Paths, PathsFrom, PathsUnder, PlacesOf, ReadKey } from './paths.js'

/**
 * The values of a type whose tags lie in some boxes. By the paths `['tag']` and `['mode']`, the box `['B', 1]` narrows
 * `{ tag: 'A' } | { tag: 'B'; mode: 0 | 1 }` to `{ tag: 'B'; mode: 0 | 1 } & { readonly mode: 1 }`.
 */
export type MembersWithin<Member, From extends Paths, Hit extends Box> = LinksWithin<ValueLinks<Member, From>, Hit, 0>

/** A member of the value's type or of a property's, with what the checker need work out only once for all cases. */
interface MemberTags {
  member: unknown
  paths: Paths
  boxes: Box
  /** Its tags by the first path that leads through it. Most members miss a box, and these show it cheaply. */
  sample: unknown
}

export type ValueLinks<Member, From extends Paths> = Member extends unknown
  ? Links<Member, PathsFrom<Member, From>, 0>
  : never

type Links<Member, From extends Paths, At extends number> = Member extends unknown
  ? LinkBoxes<Member, From> extends infer Boxes extends Box
    ? { member: Member; paths: From; boxes: Boxes; sample: Boxes[At] }
    : never
  : never

/** A member that lies wholly in the boxes stays as it is. */
type LinksWithin<Of extends MemberTags, Hit extends Box, At extends number, Sample = Hit[At]> = Of extends unknown
  ? Of['sample'] & Sample extends never
    ? never
    : Of['boxes'] extends Hit
      ? Of['member']
      : PartsWithin<Of['member'], Of['paths'], Of['boxes'], Hit, At, Of['sample']>
  : never

type PartsWithin<
  Member,
  From extends Paths,
  Boxes extends Box,
  Hit extends Box,
  At extends number,
  Sample,
> = Hit extends unknown
  ? Hit[At] & Sample extends never
    ? never
    : (Hit extends Boxes ? Hit : BoxesWithin<Boxes, Hit>) extends never
      ? never
      : AsTag<Member, TagsAtPlaces<Hit, PlacesOf<From, readonly []>>> &
          FieldsWithin<FirstKeys<From>, NarrowedKeys<PlacesOf<From>, From, Boxes, Hit>, Member, From, Hit>
  : never

type TagsAtPlaces<Boxes extends Box, Place> = Place extends number ? Boxes[Place] : never

/** `AsTag<string, 'a'>` is `'a'`. What may be an object stays as it is while `_` may have taken it. */
type AsTag<Member, Tags> = [Tags] extends [never] ? Member : Unnamed extends Tags ? Member : Member & Tags

/** The properties under which a member has some tag that a box lacks. */
type NarrowedKeys<Place, From extends Paths, Boxes extends Box, Hit extends Box> = Place extends number
  ? Boxes[Place] extends Hit[Place]
    ? never
    : FirstKeyOf<From[Place]>
  : never

type FirstKeyOf<Keys> = Keys extends Path ? Keys[0] : never

type FieldsWithin<Keys, Narrowed, Member, From extends Paths, Hit extends Box> = Keys extends [
  infer Key,
  ...infer Later,
]
  ? (Key extends Narrowed ? FieldWithin<Member, Key, PathsUnder<From, Key>, Hit> : unknown) &
      FieldsWithin<Later, Narrowed, Member, From, Hit>
  : unknown

/** What a member must also be for the tags under one of its properties to lie in a box. */
type FieldWithin<Member, Key, Under extends Paths, Hit extends Box> = Key extends keyof Member
  ? WithField<
      Member,
      Key,
      LinksWithin<Links<ReadKey<Member, Key>, Under, FirstPlace<Under>>, Only<Hit, Under>, FirstPlace<Under>>
    >
  : unknown

/** A box without the places of the paths that lead elsewhere: `Only<['A', 'X'], [null, []]>` is `[unknown, 'X']`. */
type Only<Hit extends Box, Under extends Paths> = {
  [Place in keyof Hit]: Place extends `${PlacesOf<Under>}` ? Hit[Place] : unknown
}
