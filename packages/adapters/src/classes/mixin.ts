// A class can extend only one parent. It gets a second by copying that one's methods, as `Duplex` copies `Writable`'s.
import { type Class, chainOf, descends } from './class.js'

/** Makes a test of whether a prototype has a class's methods, some of them the very same. It works out each answer once. */
export function sharesMethodsOf(parent: object): (prototype: object) => boolean {
  const answers = new WeakMap<object, boolean>()
  return (prototype) => {
    const answer = answers.get(prototype) ?? sharedMethods(prototype, parent).length > 0
    answers.set(prototype, answer)
    return answer
  }
}

/**
 * Whether it is the prototype that copied the methods, and not the class. The source of a `class` holds those that it
 * declares. An older class must have fewer methods than the prototype.
 */
export function mixesIn(prototype: object, parent: Class): boolean {
  const own = parent.prototype as object
  const shared = sharedMethods(prototype, own)
  if (shared.length === 0) return false
  const source = sourceOf(parent)
  if (source.startsWith('class')) return shared.some((method) => source.includes(sourceOf(method)))
  const hasAll = (one: object, other: object): boolean => chainOf(other).every((link) => hasMethodsOf(one, link))
  return hasAll(prototype, own) && !hasAll(own, prototype)
}

/** The methods and getters of `parent` that a prototype has too, if it has all of that one's methods by name. */
function sharedMethods(prototype: object, parent: object): unknown[] {
  if (descends(parent, prototype) || !hasMethodsOf(prototype, parent)) return []
  return Reflect.ownKeys(parent).flatMap((name) => {
    const method = methodOf(parent, name)
    return method && chainOf(prototype).some((link) => methodOf(link, name) === method) ? [method] : []
  })
}

function hasMethodsOf(prototype: object, parent: object): boolean {
  return Object.entries(Object.getOwnPropertyDescriptors(parent)).every(
    ([name, { value }]) => typeof value !== 'function' || name in prototype,
  )
}

/** It reads the descriptor, since a getter may throw when it is given no instance. */
function methodOf(prototype: object, name: PropertyKey): unknown {
  const { value, get = value } = Object.getOwnPropertyDescriptor(prototype, name) ?? {}
  return name !== 'constructor' && typeof get === 'function' ? get : undefined
}

function sourceOf(method: unknown): string {
  return Function.prototype.toString.call(method)
}
