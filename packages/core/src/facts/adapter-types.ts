import type { IsItself } from '../checker/checks.js'
import type { Constraint } from '../checker/constraint.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { OrReadonly } from './overlap.js'

type TypesOf<Given extends AnyAdapter> = NonNullable<Given['~match2']['types']>

export type VariantsOf<Given extends AnyAdapter> = TypesOf<Given>['variants']
export type BaseOf<Given extends AnyAdapter> = TypesOf<Given>['base']
export type TestedBy<Given extends AnyAdapter> = TypesOf<Given>['tested']
export type ByShapeOf<Given extends AnyAdapter> = Required<TypesOf<Given>>['byShape']
export type TagsOf<Given extends AnyAdapter> = keyof VariantsOf<Given>

/** Whether `{ item: P.when(isItem) }` is loose waits for the type parameter `Item`. Until then it counts as loose. */
export type LooseTagsOf<Given extends AnyAdapter> = [TestedBy<Given>] extends [never]
  ? TypesOf<Given>['loose']
  : Constraint<TypesOf<Given>['loose'], Given>

/**
 * A class's instances, whatever their type arguments: `Wrap<any>` for `Wrap<Leaf>`, which a `Wrap<T>` is not known to
 * extend. It is `never` for a class that is not generic.
 */
export type Erased<Instance, Given extends AnyAdapter> = PrototypeOf<GenericClassOf<Instance, Given>>

type PrototypeOf<Class> = Class extends { readonly prototype: infer Any } ? Any : never

/** The constructor of one of an adapter's own types, if that is generic: `typeof Wrap` for `Wrap<Leaf>`. */
export type GenericClassOf<Instance, Given extends AnyAdapter, Class = TypesOf<Given>['generic']> = Class extends {
  readonly prototype: infer Any
}
  ? IsItself<Instance, Class extends abstract new (...args: never) => infer Made ? Made : Any> extends true
    ? Class
    : never
  : never

/** All the values that are instances of some classes at run time. */
export type Instances<Instance, Given extends AnyAdapter> = Instance extends unknown
  ? OrReadonly<Instance> | Erased<Instance, Given>
  : never

/** The adapter's own type for some of its tags. No adapter is asked about `null` or `undefined`. */
export type OwnType<Given extends AnyAdapter, Name extends TagsOf<Given>> = Exclude<
  VariantsOf<Given>[Name],
  null | undefined
>

/** The variants that prove a value to have a tag. */
export type ProvingTypes<Given extends AnyAdapter> = OwnType<Given, Exclude<TagsOf<Given>, LooseTagsOf<Given>>>

/**
 * The values that are sure, or trusted, to have a tag.
 * It is a conditional so that its name does not end up in users' declaration files.
 */
export type CoveredBy<Given extends AnyAdapter> = [Given] extends [unknown]
  ? OrReadonly<ProvingTypes<Given>> | BaseOf<Given>
  : never

/** The values that `partition` and `tagged` take, which have no fallback to offer. */
export type InputOf<Given extends AnyAdapter> = [Given] extends [unknown]
  ? Instances<ProvingTypes<Given> | BaseOf<Given>, Given> | TestedBy<Given>
  : never

/** The values that are safe to ask about: anything, unless the adapter's tests take less. */
export type DomainOf<Given extends AnyAdapter> = [TestedBy<Given>] extends [never]
  ? unknown
  : TestedBy<Given> | null | undefined
