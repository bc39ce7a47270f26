import type { AnyAdapter, CompileError, Constraint, KindOf, RefusedList, Unchecked } from '@match2/core/internal'
import type { Class } from '../classes/class.js'
import type { MadeByFactory, Members } from './belongs.js'

// An argument is refused only if it is sure to be wrong. So one whose type is a type parameter passes.

export type CheckedAdapter<Given, Now> = Unless<
  Constraint<
    IsOfClasses<Given> extends true ? false : 'family() takes an adapter from fromClasses() as its first argument',
    Now
  >,
  Given
>

export type CheckedParent<Given, Parent, Now> = Unless<Constraint<FaultOf<Given, Parent>, Now>, Parent>

type Unless<Fault, Argument> = [Fault] extends [string] ? CompileError<Fault> : Argument

/** What is wrong with the class, or `false`. Beside a wrong adapter nothing is, so that there is one error. */
type FaultOf<Given, Parent> =
  IsOfClasses<Given> extends true
    ? [Parent] extends [Class]
      ? [MembersOf<Given, Parent>] extends [never]
        ? 'This family is empty: no tag of the adapter has only this class or its subclasses'
        : false
      : 'family() takes a class as its second argument'
    : false

/**
 * `Family<typeof Things, typeof Light>` is a `readonly ('Light' | 'SpotLight')[]` that is sure to hold both. The order
 * of an adapter's keys is not in its type, so this cannot be a tuple. It is a conditional so that declaration files need
 * no name for it.
 */
export type Family<Given, Parent> = 0 extends 1 & Given
  ? readonly Unchecked[]
  : [MembersOf<Given, Parent>] extends [never]
    ? readonly Unchecked[] & RefusedList
    : readonly MembersOf<Given, Parent>[0][] & {
        /** For the compiler alone: the tags that are sure to be in the list. */
        readonly '~covers': (tag: Extract<MembersOf<Given, Parent>, [unknown, true]>[0]) => void
      } & (unknown extends MadeByFactory<Parent> ? unknown : { readonly '~guess': true })

/** An adapter whose type is written out may be from `fromClasses`. If it is not, `family` throws. */
type IsOfClasses<Given> = [Given] extends [AnyAdapter]
  ? KindOf<Given> extends 'classes' | 'unstated'
    ? true
    : false
  : false

type MembersOf<Given, Parent> = [Given, Parent, IsOfClasses<Given>] extends [AnyAdapter, Class, true]
  ? Members<Extract<Given, AnyAdapter>, Parent>
  : never
