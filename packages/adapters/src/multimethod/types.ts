import type { CompileError, OrReadonly } from '@match2/core/internal'
import type { Class, Instance } from '../classes/class.js'

/** The values of a side that a class takes: its instances, or, for a class above them all, the side's own. */
type Taken<Value, Of> = [Instance<Of>] extends [Value] ? Instance<Of> : Extract<Value, OrReadonly<Instance<Of>>>

type ClassOf<Value, Of> = Of &
  ([Taken<Value, Of>] extends [never] ? CompileError<'The multimethod does not take this class here'> : unknown)

type Method<A, B, Result> = (a: A, b: B, next: () => Result) => Result

interface Options {
  /** Allows a pair that is already defined. */
  readonly replace?: boolean
}

/** A function of two values that any module can add definitions to. The most specific one runs. */
export interface Multimethod<A, B, Result> {
  (a: A, b: B): Result

  /** Defines a handler for two classes and their subclasses. `next()` runs the next most specific definition. */
  define<Left extends Class, Right extends Class>(
    left: ClassOf<A, Left>,
    right: ClassOf<B, Right>,
    handler: Method<Taken<A, Left>, Taken<B, Right>, Result>,
    options?: Options,
  ): this

  /**
   * Defines both orders. The handler gets the values in the order named; `flip` changes its result if they came
   * swapped.
   */
  either<Left extends Class, Right extends Class>(
    left: ClassOf<A, Left> & ClassOf<B, Left>,
    right: ClassOf<A, Right> & ClassOf<B, Right>,
    handler: Method<Taken<A | B, Left>, Taken<A | B, Right>, Result>,
    options?: Options & { readonly flip?: (result: Result) => Result },
  ): this

  /** Removes a definition: both orders, if it came from `.either`. */
  remove(left: Class, right: Class): this

  /** The pairs of these classes for which a call would throw. Give a second list if the right side has its own. */
  audit<Left extends Class, Right extends Class = Left>(
    classes: readonly Left[],
    rightClasses?: readonly Right[],
  ): { missing: [Left, Right][]; ambiguous: [Left, Right][] }
}
