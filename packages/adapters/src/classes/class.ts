import { isObject } from '@match2/core/internal'

/** Any class. It asks for no construct signature, as abstract classes and private constructors have none to offer. */
export type Class = Function & { readonly prototype: unknown }

/** `Instance<typeof Date>` is `Date`, and `Instance<typeof Number>` is `number`. */
export type Instance<Of> = Of extends NumberConstructor
  ? number
  : Of extends StringConstructor
    ? string
    : Of extends BooleanConstructor
      ? boolean
      : Of extends { readonly prototype: BigInt; asIntN: unknown }
        ? bigint
        : Of extends SymbolConstructor
          ? symbol
          : Of extends abstract new (
                ...args: never
              ) => infer Made
            ? Made
            : Of extends { readonly prototype: infer Prototype }
              ? Prototype
              : never

/** A class's identity: names collide once minified, and `.constructor` can be overwritten. */
export function prototypeOf(given: unknown, place: string): object {
  if (typeof given === 'function' && isObject(given.prototype)) return given.prototype
  const cause = given === undefined ? 'is undefined. Is there an import cycle?' : 'is not a class'
  throw new TypeError(`${place} ${cause}`)
}

export function nameOf(given: Class): string {
  return given.name || 'an anonymous class'
}

/** Whether `prototype` is `ancestor` or inherits from it. */
export function descends(prototype: object, ancestor: object): boolean {
  return prototype === ancestor || Object.prototype.isPrototypeOf.call(ancestor, prototype)
}
