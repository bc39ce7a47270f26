import { describe, expect, test } from 'vitest'
import { matcher, NoMatchError } from '../index.js'

// Up to five handlers are called in one way, and more in another. An adapter's index takes a shortcut to them.
describe.each([1, 2, 3, 4, 5, 6, 7])('a matcher with %i handlers', (count) => {
  const tags = Array.from({ length: count }, (_item, at) => `tag${at}`)
  const listed = ['unused', ...[...tags].reverse()]
  const adapter = { '~match2': { tags: listed, indexOf: ({ type }) => listed.indexOf(type) } }
  const handlerFor = (tag) =>
    function (...given) {
      return { tag, given, self: this }
    }

  describe.each([
    ['a property', 'type'],
    ['an adapter', adapter],
  ])('by %s', (_name, source) => {
    const dispatch = tags.reduce((built, tag) => built.with(tag, handlerFor(tag)), matcher().by(source)).exhaustive()

    test('calls the handler of each tag with every argument, and with no `this`', () => {
      for (const tag of tags) {
        expect(dispatch.call({}, { type: tag }, 1, 2)).toEqual({ tag, given: [{ type: tag }, 1, 2], self: undefined })
      }
    })

    test('throws for a value that no case takes', () => {
      for (const value of [{ type: 'unused' }, { type: 'unlisted' }, null, undefined]) {
        expect(() => dispatch(value)).toThrow(NoMatchError)
      }
    })
  })
})
