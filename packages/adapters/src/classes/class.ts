import { type IsItself, isObject } from '@match2/core/internal'

/** Any class. It asks for no construct signature, as abstract classes and private constructors have none to offer. */
export type Class = Function & { readonly prototype: unknown }

/** `Instance<typeof Date>` is `Date`, and `Instance<typeof Number>` is `number`. */
export type Instance<Of> = Of extends unknown ? ([BuiltIn<Of>] extends [never] ? Made<Of> : BuiltIn<Of>) : never

type BuiltIn<Of> =
  | (Of extends NumberConstructor ? number : never)
  | (Of extends StringConstructor ? string : never)
  | (Of extends BooleanConstructor ? boolean : never)
  | (Of extends BigIntConstructor ? bigint : never)
  | (Of extends SymbolConstructor ? symbol : never)
  // With `null` and `undefined`, `{}` makes up `unknown`. `Object` does not.
  | (Of extends ObjectConstructor ? {} : never)

/** A construct signature comes first, because `prototype` fills type parameters with `any`. */
type Made<Of> = Of extends abstract new (...args: never) => infer Value ? Corrected<Value, Of> : PrototypeOf<Of>

/** `TypeError` inherits its last construct signature from `Error`, so only its `prototype` names it. */
type Corrected<Value, Of> =
  IsItself<Value, Error> extends true ? (unknown extends PrototypeOf<Of> ? Value : PrototypeOf<Of>) : Value

type PrototypeOf<Of> = Of extends { readonly prototype: infer Value } ? Value : never

/** The classes that have type parameters, or `unknown` if none has. */
export type Generic<Classes> = [WithParameters<Classes>] extends [never] ? unknown : WithParameters<Classes>

/**
 * A generic class has `any` for type arguments in its `prototype`, and `unknown` in what it makes. The `| {}` lets that be
 * read from a private constructor too. A constructor type that declares no `prototype`, as in Zod 4, has `any` for the
 * whole of it, which says nothing.
 */
type WithParameters<Of> = Of extends (abstract new (...args: never) => infer Value) | {}
  ? unknown extends PrototypeOf<Of> | Value
    ? never
    : IsItself<PrototypeOf<Of>, Corrected<Value, Of>> extends true
      ? never
      : Of
  : never

/** A class's identity: names collide once minified, and `.constructor` can be overwritten. */
export function prototypeOf(given: unknown, place: string): object {
  if (typeof given === 'function' && isObject(given.prototype)) return given.prototype
  const cause = given === undefined ? 'is undefined. Is there an import cycle?' : 'is not a class'
  throw new TypeError(`${place} ${cause}`)
}

/** Whether `prototype` is `ancestor` or inherits from it. */
export function descends(prototype: object, ancestor: object): boolean {
  return prototype === ancestor || Object.prototype.isPrototypeOf.call(ancestor, prototype)
}

/** A prototype and those above it, nearest first. */
export function chainOf(prototype: object | null): object[] {
  const chain: object[] = []
  for (let link = prototype; link; link = Object.getPrototypeOf(link)) chain.push(link)
  return chain
}

/** Whether this is the `Object.prototype` of some realm. */
export function isObjectPrototype(link: object): boolean {
  return Object.getPrototypeOf(link) === null && Object.hasOwn(link, 'isPrototypeOf')
}

/** A class's instances, whatever their type arguments: `Box<any>` for `typeof Box`. */
export type AnyInstance<Class> = Class extends { readonly prototype: infer Erased }
  ? unknown extends Generic<Class>
    ? Instance<Class>
    : Erased
  : never
