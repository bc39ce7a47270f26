import { chainOf } from './class.js'

export type Methods = readonly (readonly [name: string, method: unknown])[]

/** A prototype's own methods. It reads descriptors, since a getter may throw when it is given no instance. */
export function methodsOf(prototype: object): Methods {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => name !== 'constructor' && typeof value === 'function')
    .map(([name, { value }]) => [name, value])
}

/** Whether a prototype has all of another class's methods by name, and has copied at least one of them. */
export function mixesIn(prototype: object, methods: Methods): boolean {
  const isCopied = ([name, method]: Methods[number]): boolean =>
    chainOf(prototype).some((link) => Object.getOwnPropertyDescriptor(link, name)?.value === method)
  return methods.every(([name]) => name in prototype) && methods.some(isCopied)
}
