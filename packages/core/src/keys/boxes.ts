import type { Box, IfSolid, Intersected } from '../boxes/boxes.js'
import type { TagsIn } from '../facts/properties/property-facts.js'
import type { Raw } from '../tags/raw.js'
import type { Paths, PathsUnder, ReadKey, ReadPath, SharedKeys } from './paths.js'

/**
 * The combinations of tags that a type allows, with a box or more for each member. By the paths `['tag']` and `['mode']`,
 * `{ tag: 'A' } | { tag: 'B'; mode: 0 | 1 }` gives `['A', undefined] | ['B', 0 | 1]`. A path that does not lead through
 * the link has `unknown`.
 *
 * A union under a property is split only if several paths share that property. Otherwise its tags go with all the
 * others, and stay in one box.
 */
export type LinkBoxes<Link, From extends Paths> = Link extends unknown
  ? SplitUnder<SharedKeys<From>, Link, From, UnsharedTags<Link, From, SharedKeys<From>[number]>>
  : never

type UnsharedTags<Link, From extends Paths, Shared> = {
  [Place in keyof From]: From[Place] extends null | readonly [Shared, ...unknown[]]
    ? unknown
    : Raw<TagsIn<ReadPath<Link, From[Place]>>>
}

type SplitUnder<Keys, Link, From extends Paths, Boxes extends Box> = Keys extends []
  ? Boxes
  : Keys extends [infer Key, ...infer Later]
    ? SplitUnder<Later, Link, From, Crossed<Boxes, LinkBoxes<ReadKey<Link, Key>, PathsUnder<From, Key>>>>
    : never

/** `Crossed<['A', unknown], [unknown, 0] | [unknown, 1]>` is `['A', 0] | ['A', 1]`. */
type Crossed<Boxes extends Box, Others> = Others extends Box
  ? Boxes extends unknown
    ? IfSolid<Intersected<Boxes, Others>>
    : never
  : never
