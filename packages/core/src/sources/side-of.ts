import type { Marker, Raw, Unlisted } from '../tags/raw.js'
import type { AnyAdapter } from './adapter.js'
import type { BaseOf, MethodOf, Proving, TagsOf, VariantsOf } from './adapter-types.js'
import type { IsNever } from './checks.js'
import type { IsGeneric } from './constraint.js'
import type { Fact, Having } from './fact.js'
import type { AsPath, FactsOf } from './facts-of.js'
import type { PathOf } from './key-facts.js'
import type { Side } from './side.js'

/**
 * `SideOf<Circle | null, '_tag'>` has the members `['Circle', Circle] | [null, null]`.
 * Without a `Now` (see `Constraint`), the side of a type parameter waits for it.
 */
export type SideOf<Value, Source, Now = Value> = [Now, Source] extends [unknown, unknown]
  ? Assembled<
      Value,
      FactsOf<Value, Source, Now>,
      [Source] extends [AnyAdapter] ? OwnTypes<Source> : never,
      [Source] extends [AnyAdapter] ? (MethodOf<Source> extends 'key' ? PathOf<Source> : []) : AsPath<Source>,
      IsGeneric<Value, Now> extends true ? [Source] : []
    >
  : never

/** The side of a generic value, worked out again for what the value has turned out to be. */
export type Afresh<Of extends Side, Now> = Of extends { more: { source: [infer Source] } }
  ? SideOf<Of['value'], Source, Now>
  : Of

/** `[tag, the adapter's own type]` for all that a case may take. A `_` is allowed where an adapter takes anything. */
type OwnTypes<Given extends AnyAdapter, Name = TagsOf<Given>> =
  | (Name extends TagsOf<Given> ? [Name, Exclude<VariantsOf<Given>[Name], null | undefined>] : never)
  | ([BaseOf<Given>] extends [never] ? never : [Unlisted, BaseOf<Given>])
  | (unknown extends Proving<Given> ? [Unlisted, unknown] : never)

type Assembled<
  Value,
  Facts extends Fact,
  Own extends [unknown, unknown],
  Keys,
  Source,
  Spare extends [unknown, unknown] = SpareOf<Own, Raw<Facts['tags']>>,
  Trusted extends Fact = IsNever<Having<Facts, 'stray'>> extends true ? Having<Facts, 'trusted'> : never,
> =
  IsNever<Own | Having<Facts, 'shared'> | Exclude<Source, []>> extends true
    ? {
        value: Value
        members: Members<Facts>
        names: Names<Facts['tags']>
        base: never
        untagged: Untagged<Facts>
      }
    : {
        value: Value
        members: Members<Facts> | Entries<Spare[0], never>
        names: Names<Facts['tags'] | Own[0]>
        base: Trusted['value']
        untagged: Untagged<Facts>
        more: {
          shared: Shared<Having<Facts, 'shared'>, Keys>
          within: Within<Having<Facts, 'within'>>
          spare: Spare
          excused: Spare[0] | Trusted['tags']
          source: Source
        }
      }

/** A branded tag may be named by its constant or by its bare value. */
type Names<Tags> = Tags extends Marker ? never : Tags extends object ? Tags | Raw<Tags> : Tags

type Members<Facts extends Fact> = Facts extends unknown
  ? Entries<Raw<Facts['tags']>, Facts['role'] extends 'shared' | 'within' ? never : Facts['value']>
  : never

type Entries<Tags, Value> = Tags extends unknown ? [Tags, Value] : never

type Shared<Facts extends Fact, Keys> = Facts extends unknown
  ? [Raw<Facts['tags']>, Facts['value'], Facts['shape'], Keys]
  : never

type Within<Facts extends Fact> = Facts extends unknown ? [Raw<Facts['tags']>, Facts['value']] : never

type SpareOf<Own extends [unknown, unknown], Had> = Own extends unknown
  ? Raw<Own[0]> extends Had
    ? never
    : [Raw<Own[0]>, Own[1]]
  : never

/** Where some member has a tag, one without the property has `undefined`. Where none has, the property is a mistake. */
export type Untagged<Facts extends Fact> =
  IsNever<Tagged<Exclude<Facts, { role: 'untagged' }>>> extends true ? Having<Facts, 'untagged'>['shape'] : never

type Tagged<Facts extends Fact> = Facts extends unknown
  ? [Facts['shape']] extends [null | undefined]
    ? never
    : Facts
  : never
