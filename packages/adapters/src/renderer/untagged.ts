// As with `_`, a global interface gives the symbol one type in all copies of the package.
declare global {
  interface __match2 {
    readonly untagged: unique symbol
  }
}

/**
 * The key of a renderer's handler for the values whose tag is `undefined` or `null`, such as text with no `type`.
 *
 * @example
 * type Doc = { type: 'p'; children: Doc[] } | { text: string }
 *
 * const plain = renderer<Doc>().by('type').to<string>({
 *   p: ({ children }, { render }) => children.map(render).join(''),
 *   [untagged]: ({ text }) => text,
 * })
 */
export const untagged: __match2['untagged'] = /* @__PURE__ */ Symbol.for('match2.untagged') as __match2['untagged']
