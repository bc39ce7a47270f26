import type { CompileError } from '../errors/compile-error.js'
import type { Raw, Unlisted } from '../tags/raw.js'
import type { Tag } from '../tags/tag.js'
import type { AnyAdapter } from './adapter.js'
import type { BaseOf, CoveredBy, InputOf, TagsOf, TestedBy, VariantOf } from './adapter-types.js'

/** What the compiler knows about one matched value. It is worked out once, and no step looks at a payload again. */
export interface Side {
  value: unknown
  /** A union of `[raw tag, its values]`. */
  members: [unknown, unknown]
  /** The tags as cases spell them. */
  names: unknown
  /** An adapter's base type, if it has one. Its unlisted values then need no case. */
  base: unknown
  /** The objects that lack the tag's property. */
  untagged: unknown
}

/** `SideOf<Circle | null, '_tag'>` has the members `['Circle', Circle] | [null, null]`. */
export type SideOf<Value, Source> = [Source] extends [AnyAdapter]
  ? {
      value: Value
      members:
        | AdaptedMembers<Value, Source, TagsOf<Source>>
        | UnlistedMember<Value, Source>
        | Members<Absent<Value>, ''>
      names: TagsOf<Source> | Absent<Value>
      base: BaseOf<Source>
      untagged: never
    }
  : {
      value: Value
      members: Members<Value, Source>
      names: NamesIn<Value, Source>
      base: never
      untagged: Untagged<Value, Source>
    }

type Absent<Value> = unknown extends Value ? null | undefined : Extract<Value, null | undefined>

type NamesIn<Value, Key> = unknown extends Value
  ? Tag
  : Value extends Tag
    ? Value
    : Key extends keyof Value
      ? AsTags<Value[Key]>
      : never

/** A property that may hold anything but a tag can only be covered by `_`. */
type AsTags<Held> = unknown extends Held ? Tag : Held extends Tag ? Held : Tag

type Members<Value, Key> = Value extends unknown ? MembersNamed<Raw<NamesIn<Value, Key>>, Value> : never

type MembersNamed<Tags, Value> = Tags extends unknown ? [Tags, Value] : never

type Untagged<Value, Key> = unknown extends Value
  ? never
  : Value extends Tag
    ? never
    : [Key] extends [keyof Value]
      ? never
      : Value

type AdaptedMembers<Value, Given extends AnyAdapter, Name> =
  Name extends TagsOf<Given> ? [Raw<Name>, VariantOf<Given, Name, Value>] : never

type UnlistedMember<Value, Given extends AnyAdapter> = unknown extends Value
  ? [Unlisted, Value]
  : [BaseOf<Given>] extends [never]
    ? Strays<Uncovered<Value, CoveredBy<Given>, TestedBy<Given>>>
    : [Unlisted, BaseOf<Given>]

/** A test for `{ length: number }` is likely to want an object, so a primitive is only covered by a primitive. */
type Uncovered<Value, Covered, Tested> = Value extends null | undefined
  ? never
  : Exclude<Value, [Value & Tested] extends [never] ? Covered : Value extends Tag ? Extract<Covered, Tag> : Covered>

type Strays<Value> = [Value] extends [never] ? never : [Unlisted, Value]

/** The tags that need no case: those of unlisted subclasses, where the value is known to be of the base type. */
export type Excused<Of extends Side> = [Of['base']] extends [never]
  ? never
  : unknown extends Of['value']
    ? never
    : Unlisted

/** The values that have one of some raw tags: `Narrow<SideOf<Shape, '_tag'>, 'Circle'>` is `Circle`. */
export type Narrow<Of extends Side, Tags> = [Excused<Of> & Tags] extends [never]
  ? ValuesOf<Of['members'], Tags>
  : Of['base'] | Exclude<ValuesOf<Of['members'], Tags>, Of['base']>

type ValuesOf<Member extends [unknown, unknown], Tags> = Member extends unknown
  ? Member[0] extends Tags
    ? Member[1]
    : Member[0] & Tags extends never
      ? never
      : Member[1]
  : never

/** What `.by` takes for a value: an adapter, or a property that all its objects have. */
export type SourceFor<Value> = AnyAdapter | (unknown extends Value ? PropertyKey : keyof Exclude<Value, Tag>)

/** Rejects an adapter that does not take the value. With a base, it takes `unknown` too, such as a caught error. */
export type Accepts<Source, Value> = Source extends AnyAdapter
  ? [unknown extends Value ? ([BaseOf<Source>] extends [never] ? Value : never) : Value] extends [
      InputOf<Source> | null | undefined,
    ]
    ? unknown
    : CompileError<
        'The adapter does not accept this value. List its class, or give a base',
        Exclude<Value, InputOf<Source> | null | undefined>
      >
  : unknown

/** `Step`, or an error in its place where tags cannot be read. */
export type IfTagged<Untagged, Step> = [Untagged] extends [never]
  ? Step
  : CompileError<'These objects have no _tag. Name a property or an adapter with .by()', Untagged>
