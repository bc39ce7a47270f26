import type { Flat } from '../../checker/checks.js'
import type { Constraint } from '../../checker/constraint.js'
import type { Fact } from '../../facts/fact.js'

/** The widest type of each tag of `typeOf`. */
export type JsKinds = Flat<Widest>

interface Widest extends Primitives {
  function: Function
  array: unknown[]
  object: object
}

interface Primitives {
  string: string
  number: number
  bigint: bigint
  boolean: boolean
  symbol: symbol
}

/** A member has its own kind. An object type also has each kind that is assignable to it: `Iterable<string>` may be a string. */
export type TypeOfFacts<Member, Now> = Member extends Primitives[keyof Primitives]
  ? Fact<'whole', NameOf<Member>, Member>
  : Member extends void
    ? Fact<'whole', undefined, Member>
    : Member extends readonly unknown[]
      ? Fact<'whole', 'array', Member>
      : Member extends Function
        ? Fact<'whole', 'function', Member>
        : Fact<'whole', 'object', Member> | Constraint<OtherKinds<Member> | ArrayFact<Member>, Now>

type NameOf<Primitive, Name = keyof Primitives> = Name extends keyof Primitives
  ? Primitive extends Primitives[Name]
    ? Name
    : never
  : never

type OtherKinds<Member, Name = keyof Primitives | 'function'> = Name extends keyof Widest
  ? [Widest[Name]] extends [Member]
    ? Fact<'whole', Name, Widest[Name]>
    : never
  : never

/** An `Iterable<string>` that is an array is a `string[]`. */
type ArrayFact<
  Member,
  Items = Member extends Iterable<infer Item> | ArrayLike<infer Item> ? Item[] : unknown[],
> = never[] extends Member ? Fact<'whole', 'array', Items extends Member ? Items : Member & unknown[]> : never
