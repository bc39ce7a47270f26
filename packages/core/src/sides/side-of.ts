import type { IsNever } from '../checker/checks.js'
import type { BaseOf, OwnType, ProvingTypes, TagsOf } from '../facts/adapter-types.js'
import type { Fact, WithRole } from '../facts/fact.js'
import type { RulesOf } from '../kinds/table.js'
import type { PathOf } from '../kinds/unions/union-facts.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { Marker, Raw, Unlisted } from '../tags/raw.js'
import type { AsPath, FactsOf, ValueParts, ValuePartsOf } from './facts-of.js'
import type { TakenForAbsent, Untagged } from './no-tag.js'
import type { Side } from './side.js'

/**
 * `SideOf<Circle | null, '_tag'>` has the members `['Circle', Circle] | [null, null]`.
 * Without a `Now` (see `Constraint`), the side of a type parameter waits for it.
 */
export type SideOf<Value, Source, Now = Value> = [Now, Source] extends [unknown, unknown]
  ? SideFromFacts<Value, ValuePartsOf<Value, Source, Now>, Source, Now>
  : never

/** The side of a generic value, worked out again for what the value has turned out to be. */
export type SideAgain<Of extends Side, Now> = Of extends { more: { source: [infer Source] } }
  ? SideOf<Of['value'], Source, Now>
  : Of

/** `[tag, the adapter's own type]` for all that a case may take. A `_` is allowed where an adapter takes anything. */
type OwnTypes<Source, Name = [Source] extends [AnyAdapter] ? TagsOf<Source> : never> = [Source] extends [AnyAdapter]
  ?
      | (Name extends TagsOf<Source> ? [Name, OwnType<Source, Name>] : never)
      | ([BaseOf<Source>] extends [never] ? never : [Unlisted, BaseOf<Source>])
      | (unknown extends ProvingTypes<Source> ? [Unlisted, unknown] : never)
  : never

/**
 * The fields repeat `FactsOf`, which the compiler caches, where a type parameter would read better. But every step
 * copies the type arguments of a side, and with all the facts among them a match costs three times as much.
 */
type SideFromFacts<Value, Of extends ValueParts, Source, Now> =
  IsNever<OwnTypes<Source> | WithRole<FactsOf<Of, Source, Now>, 'shared' | 'spare'> | Of[2]> extends true
    ? TaggedBy<Value, Source>
    : {
        value: Value
        members: MemberEntries<FactsOf<Of, Source, Now>> | Entries<Spare<FactsOf<Of, Source, Now>, Source>[0], never>
        names: NamesIn<
          FactsOf<Of, Source, Now>['tags'] | OwnTypes<Source>[0],
          Untagged<FactsOf<Of, Source, Now>, Source, Of[0], Of[2]>,
          TakenForAbsent<Source, Of[0], Of[2]>
        >
        base: never
        untagged: Untagged<FactsOf<Of, Source, Now>, Source, Of[0], Of[2]>
        more: {
          shared: SharedEntries<WithRole<FactsOf<Of, Source, Now>, 'shared'>, Source>
          within: TagsAndValues<WithRole<FactsOf<Of, Source, Now>, 'within'>>
          spare: Spare<FactsOf<Of, Source, Now>, Source>
          spareMembers:
            | SpareMembers<FactsOf<Of, Source, Now>>[0]
            | (IsExact<Source> extends true ? FactsOf<Of, Source, Now>['tags'] : never)
          excused: Spare<FactsOf<Of, Source, Now>, Source>[0] | TrustedTags<FactsOf<Of, Source, Now>>
          source: IsNever<Of[2]> extends true ? [] : [Source]
        }
      }

/**
 * What the compiler knows about a plain tagged union in a match. It is exported so that hovers and declaration files can
 * name it, and is not for writing by hand.
 */
export interface TaggedBy<Value, Source> {
  value: Value
  members: PlainMembers<PlainFacts<Value, Source>>
  names: NamesIn<
    PlainFacts<Value, Source>['tags'],
    Untagged<PlainFacts<Value, Source>, Source, Value, never>,
    TakenForAbsent<Source, Value, never>
  >
  base: never
  untagged: Untagged<PlainFacts<Value, Source>, Source, Value, never>
}

/** With the same `Now` as a match has, so that the compiler finds these facts in its cache. */
type PlainFacts<Value, Source> = [Source, 'now'] extends [unknown, infer Now]
  ? FactsOf<ValuePartsOf<Value, Source, Now>, Source, Now>
  : never

type IsExact<Source> = [Source] extends [AnyAdapter] ? RulesOf<Source>['exact'] : false

type PlainMembers<Facts extends Fact> = Facts extends unknown ? Entries<Raw<Facts['tags']>, Facts['value']> : never

/** Where a case for `undefined` would take objects by mistake, `{ untagged }` stands in its place. */
type NamesIn<Tags, NoTag, Absent> =
  IsNever<NoTag | Absent> extends true
    ? Names<Tags>
    : IsNever<NoTag> extends true
      ? Names<Exclude<Tags, undefined>> | { untagged: Absent }
      : Extract<Tags, null> | { untagged: NoTag }

/** A branded tag may be named by its constant or by its bare value. */
export type Names<Tags> = Tags extends Marker ? never : Tags extends object ? Tags | Raw<Tags> : Tags

type MemberEntries<Facts extends Fact> = Facts extends unknown
  ? Entries<Raw<Facts['tags']>, Facts['role'] extends 'shared' | 'within' | 'spare' ? never : Facts['value']>
  : never

type Entries<Tags, Value> = Tags extends unknown ? [Tags, Value] : never

type SharedEntries<Facts extends Fact, Source> = Facts extends unknown
  ? [Raw<Facts['tags']>, Facts['value'], Facts['shape'], Source extends AnyAdapter ? PathOf<Source> : AsPath<Source>]
  : never

type TagsAndValues<Facts extends Fact> = Facts extends unknown ? [Raw<Facts['tags']>, Facts['value']] : never

/** A shared fact is `Unlisted` only for `void`. */
type TrustedTags<Facts extends Fact> =
  | (IsNever<WithRole<Facts, 'stray'>> extends true ? WithRole<Facts, 'trusted'>['tags'] : never)
  | Extract<WithRole<Facts, 'shared'>['tags'], Unlisted>

/** `[raw tag, what its case gets]` for the tags that no value can have: the adapter's own type, unless a fact says more. */
type Spare<Facts extends Fact, Source> = SpareOf<OwnTypes<Source>, Raw<Facts['tags']>> | SpareMembers<Facts>

type SpareMembers<Facts extends Fact> = SpareOf<
  TagsAndValues<WithRole<Facts, 'spare'>>,
  Raw<Exclude<Facts, { role: 'spare' }>['tags']>
>

type SpareOf<Own extends [unknown, unknown], Had> = Own extends unknown
  ? Raw<Own[0]> extends Had
    ? never
    : [Raw<Own[0]>, Own[1]]
  : never
