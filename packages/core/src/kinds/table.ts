import type { TestedBy } from '../facts/adapter-types.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { IsSeveral } from '../tags/raw.js'
import type { ClassRules } from './classes/rules.js'
import type { GuardRules } from './guards/rules.js'
import type { KeyRules } from './keys/rules.js'
import type { TypeOfRules } from './type-of/rules.js'
import type { UnionRules } from './unions/rules.js'

/**
 * A row for each kind of adapter. `Rules`, in `rules.ts`, says what a row holds and what it is given. Without `in out`, a program
 * that passes `is` to a function has the checker measure the variance of every row.
 */
interface Kinds<
  in out Given extends AnyAdapter,
  in out Members,
  in out Declared,
  in out Now,
  in out Name,
  in out MayMiss,
> {
  union: UnionRules<Only<Given, 'union'>, Members, Now, Name, MayMiss>
  guards: GuardRules<Given, Members, Declared, Now, Name, MayMiss>
  classes: ClassRules<Given, Members, Declared, Now, Name, MayMiss, 'the listed classes'>
  typeOf: TypeOfRules<Given, Members, Now, Name>
  keys: KeyRules<Given, Members, Now>
  /** It may be from `fromClasses`, so it has the same rules. Its errors do not speak of classes. */
  unstated: ClassRules<Given, Members, Declared, Now, Name, MayMiss, "the adapter's types">
}

/** Of `flag ? aUnion : someGuards`, the adapter of one kind. The other has no key for that kind's rules to read. */
type Only<Given extends AnyAdapter, Wanted> = Given extends unknown
  ? Wanted extends KindOf<Given>
    ? Given
    : never
  : never

export type Kind = keyof Kinds<never, never, never, never, never, never>

/** An adapter's row. The compiler works out only the field that is asked for, so the other inputs may be left out. */
export type RulesOf<
  Given extends AnyAdapter,
  Members = never,
  Declared = never,
  Now = never,
  Name = never,
  MayMiss = never,
> = Kinds<Given, Members, Declared, Now, Name, MayMiss>[KindOf<Given>]

/**
 * For `flag ? classes : guards`, the adapter as if it stated no kind. A union of two kinds' type guards could not be called.
 * The kinds that go by their facts cannot be told by their shape, so they stay.
 */
export type AsOneKind<Given extends AnyAdapter, Stated = KindOf<Given>> = [
  IsSeveral<Stated>,
  Stated & ('typeOf' | 'keys'),
] extends [true, never]
  ? Extract<{ readonly '~match2': Omit<Given['~match2'], '~kind'> }, AnyAdapter>
  : Given

/** What a function that makes an adapter adds to its type. It is a conditional so that declaration files need no name for it. */
export type OfKind<Stated extends Kind> = Stated extends unknown
  ? { readonly '~match2': { readonly '~kind'?: Stated } }
  : never

/** An adapter states no kind if its type is written out, or comes from 0.3.0 or before. Then a `union` has a key, and guards have tests. */
export type KindOf<Given extends AnyAdapter, Contract = Given['~match2']> = '~kind' extends keyof Contract
  ? Extract<Contract['~kind'], Kind>
  : [TestedBy<Given>] extends [never]
    ? Contract extends { readonly key: PropertyKey }
      ? 'union'
      : 'unstated'
    : 'guards'
