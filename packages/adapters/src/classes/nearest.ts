/** Makes a look-up of the number of the nearest listed prototype on a value's chain, or -1. */
export function nearestOf(listed: ReadonlyMap<object, number>): (value: unknown) => number {
  const seen = new WeakMap<object, number>()

  function walk(prototype: object | null): number {
    if (prototype === null) return -1
    let found: number | undefined
    for (let link: object | null = prototype; link && found === undefined; link = Object.getPrototypeOf(link)) {
      found = listed.get(link)
    }
    seen.set(prototype, found ?? -1)
    return found ?? -1
  }

  return (value) => {
    const prototype = Object.getPrototypeOf(value)
    return seen.get(prototype) ?? walk(prototype)
  }
}
