/**
 * What a source says about one member of a value's type: some of its values have one of `Tags`, and are of type `Value`.
 *
 * | Role | `Value` is |
 * | --- | --- |
 * | `whole` | The member, which needs no narrowing for any of the tags |
 * | `shared` | The member, which is narrowed further by the tags that a case takes: `{ type: 'a' \| 'b' }` |
 * | `within` | A part of a member that also has a `stray` or `trusted` fact: `Bear` within `Animal` |
 * | `stray` | A member that may have no tag. `Tags` is a marker. |
 * | `trusted` | The same, but the user has promised that it has one, so it needs no case |
 * | `spare` | The member, for a tag that none of its values should have. The tag needs no case, and may have one. |
 * | `untagged` | An object that lacks the property |
 *
 * `Shape` is for `shared` facts: the member again, without the type parameter that `Value` may be intersected with.
 */
export interface Fact<Kind extends Role = Role, Tags = unknown, Value = unknown, Shape = unknown> {
  role: Kind
  tags: Tags
  value: Value
  shape: Shape
}

export type Role = 'whole' | 'shared' | 'within' | 'stray' | 'trusted' | 'spare' | 'untagged'

export type WithRole<Facts extends Fact, Kind extends Role> = Facts extends unknown
  ? Facts['role'] extends Kind
    ? Facts
    : never
  : never

/** Turns facts about the constraint of `S` into facts about `S`: its circles are `S & Circle`. */
export type OfParameter<Facts extends Fact, Generic> = Facts extends unknown
  ? Fact<Facts['role'], Facts['tags'], Generic & Facts['value'], Facts['shape']>
  : never

/** `null` and `undefined` are their own tags, under every adapter. */
export type AbsentFacts<Member> = Member extends null | undefined ? Fact<'whole', Member, Member> : never
