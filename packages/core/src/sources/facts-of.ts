import type { Unlisted, Unnamed } from '../tags/raw.js'
import type { AnyAdapter } from './adapter.js'
import type { MethodOf, Proving, TagsOf, VariantsOf } from './adapter-types.js'
import type { ClassFacts } from './class-facts.js'
import type { Constraint, IsGeneric, Part } from './constraint.js'
import type { About, AbsentFacts, Fact } from './fact.js'
import type { KeyFacts } from './key-facts.js'
import type { Path, PropertyFacts } from './property-types.js'
import type { TestFacts } from './test-facts.js'

/** A property is a path of one key. */
export type AsPath<Source> = Source extends Path ? Source : [Source]

/** All that a source says about a value's type. A type parameter is matched by its constraint, and keeps its name. */
export type FactsOf<Value, Source, Now> = Extract<
  IsGeneric<Value, Now> extends true
    ? BothParts<Part<Value, 'known', Now>, Part<Value, 'generic', Now>, Source, Now>
    : MemberFacts<Value, Source, Value, Now>,
  Fact
>

type BothParts<Known, Generic, Source, Now> =
  | MemberFacts<Known, Source, Known, Now>
  | About<Extract<MemberFacts<Constraint<Generic, Now>, Source, Known | Constraint<Generic, Now>, Now>, Fact>, Generic>

type MemberFacts<Members, Source, Declared, Now> = [Source] extends [AnyAdapter]
  ? unknown extends Members
    ? AnythingFacts<Members, Source>
    : AbsentFacts<Members> | PresentFacts<Exclude<Members, null | undefined>, Source, Declared, Now>
  : PropertyFacts<Members, AsPath<Source>, Now>

type PresentFacts<Members, Given extends AnyAdapter, Declared, Now> =
  MethodOf<Given> extends 'key'
    ? KeyFacts<Members, Given, Now>
    : MethodOf<Given> extends 'test'
      ? TestFacts<Members, Given, Declared, Now>
      : ClassFacts<Members, Given, Declared, Now>

/** `unknown` and `any` may have every tag, or none. Under a `union`, an object without the key has `undefined`. */
type AnythingFacts<Anything, Given extends AnyAdapter, Name = TagsOf<Given>> =
  | (Name extends TagsOf<Given> ? Fact<'whole', Name, Exclude<VariantsOf<Given>[Name], null | undefined>> : never)
  | (MethodOf<Given> extends 'key'
      ? Fact<'stray', Unnamed, Anything> | Fact<'whole', null | undefined, Anything>
      : AbsentFacts<null | undefined> | (unknown extends Proving<Given> ? never : Fact<'stray', Unlisted, Anything>))
