// As with `_`, a global interface gives the symbol one type in all copies of the package.
declare global {
  interface __match2 {
    readonly untagged: unique symbol
  }
}

/**
 * Stands for the values with no tag, in a case or as a key of a table: those whose tag is `undefined` or `null`, and those
 * that classes, guards or keys do not know. Unlike `_`, it takes no tag that is added later.
 *
 * @example
 * const advice = (caught: unknown) =>
 *   match(caught)
 *     .by(fromClasses({ RangeError }))
 *     .with('RangeError', () => 'Try a smaller number')
 *     .with(untagged, () => 'Something went wrong')
 *     .exhaustive()
 */
export const untagged: __match2['untagged'] = /* @__PURE__ */ Symbol.for('match2.untagged') as __match2['untagged']

/** The tag of a value that its adapter does not know. It is an object, which no tag of an adapter is. */
export const UNLISTED: object = {}

/** Whether `untagged` takes a tag. */
export function isBlank(tag: unknown): boolean {
  return tag == null || tag === UNLISTED
}
