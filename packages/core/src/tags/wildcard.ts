// Each `unique symbol` declaration is a type of its own, but global interfaces merge. This gives `_` one type in all
// copies of match2. The variable lets declaration files spell the key `[_]`; it does not exist at run time.
declare global {
  interface __match2 {
    readonly _: unique symbol
  }
  var __match2: __match2
}

/**
 * Stands for any tag, in a case or as a key of a table.
 *
 * @example
 * match(Math.random() < 0.5).with(_, () => 'either').exhaustive()
 */
export const _: __match2['_'] = /* @__PURE__ */ Symbol.for('match2._') as __match2['_']
