/**
 * A set of combinations is a union of boxes. A box has a union of tags for each value or key, and stands for all their
 * combinations, so its size is the sum of the tags and not their product.
 *
 * Most boxes miss a case by their first or second tag, so those are tried by themselves first, which is far cheaper.
 */
export type Box = unknown[]

/** The part of each box that some tags reach: `BoxesWithin<['A' | 'B', 'X' | 'Y'], ['A', unknown]>` is `['A', 'X' | 'Y']`. */
export type BoxesWithin<Boxes extends Box, Tags extends Box> = Boxes extends unknown
  ? Boxes[0] & Tags[0] extends never
    ? never
    : Boxes[1] & Tags[1] extends never
      ? never
      : IfSolid<Boxes extends Tags ? Boxes : Intersected<Boxes, Tags>>
  : never

export type Intersected<Of extends Box, Tags extends Box> = {
  [Place in keyof Of]: Of[Place] & Tags[Place & keyof Tags]
}

/**
 * What a case leaves of each box: at most one box for each value. Taking `['A', 'X', unknown]` from
 * `['A' | 'B', 'X' | 'Y', 0 | 1]` goes through the places in turn:
 *
 * 1. `['B', 'X' | 'Y', 0 | 1]` escapes by its first tag, and `'A'` goes on.
 * 2. `['A', 'Y', 0 | 1]` escapes by its second, and `'A', 'X'` goes on.
 * 3. Nothing escapes a `_`.
 *
 * A box that the case does not touch stays whole.
 */
export type BoxesWithout<Boxes extends Box, Tags extends Box> = Boxes extends unknown
  ? Boxes[0] & Tags[0] extends never
    ? Boxes
    : Boxes extends Tags
      ? never
      : Boxes[1] & Tags[1] extends never
        ? Boxes
        : [IfSolid<CoveredPart<Boxes, Tags>>] extends [never]
          ? Boxes
          : Escaping<Boxes, Tags, []>
  : never

type CoveredPart<Of extends Box, Tags extends Box> = {
  [Place in keyof Of]: Extract<Of[Place], Tags[Place & keyof Tags]>
}

type Escaping<Of, Tags, Taken extends Box> = [Of, Tags] extends [
  [infer Own, ...infer Rest],
  [infer Case, ...infer Later],
]
  ?
      | ([Own] extends [Case] ? never : [...Taken, Exclude<Own, Case>, ...Rest])
      | Escaping<Rest, Later, [...Taken, Extract<Own, Case>]>
  : never

/** The boxes without these tags, each in its own place: `BoxesAvoiding<['A' | 'B', 'X'], ['B', never]>` is `['A', 'X']`. */
export type BoxesAvoiding<Boxes extends Box, Tags extends Box> = [Tags[number]] extends [never]
  ? Boxes
  : Boxes extends unknown
    ? IfSolid<{ [Place in keyof Boxes]: Exclude<Boxes[Place], Tags[Place & keyof Tags]> }>
    : never

/** A box with no tag in some place is empty. */
export type IfSolid<Of extends Box> = true extends {
  [Place in keyof Of]: [Of[Place]] extends [never] ? true : false
}[number]
  ? never
  : Of
