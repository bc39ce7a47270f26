import { _, NoMatchError, union } from 'match2'
import { describe, expect, test } from 'vitest'
import { fromClasses, renderer } from '../index.js'

const name = (text) => ({ type: 'Name', name: text })
const all = (...of) => ({ type: 'All', of })
const handlers = { Name: (node) => node.name, All: ({ of }, { render }) => `(${of.map((child) => render(child))})` }
const strict = renderer().by('type').to(handlers)

function thrownBy(call) {
  try {
    call()
  } catch (error) {
    return error
  }
}

describe('a plain tree', () => {
  test('is rendered by a property, by _tag, by a path or by an adapter', () => {
    expect(strict(all(name('a'), all(name('b'))))).toBe('(a,(b))')
    expect(renderer().to(handlers)({ _tag: 'Name', name: 'a' })).toBe('a')
    const nested = renderer()
      .by(['meta', 'kind'])
      .to({ ...handlers, [_]: () => '?' })
    expect(nested({ meta: { kind: 'All' }, of: [{ meta: { kind: 'Name' }, name: 'a' }, {}] })).toBe('(a,?)')
    expect(
      renderer()
        .by(fromClasses({ Date, Number }))
        .to({ Number: (n) => -n })(1),
    ).toBe(-1)
  })

  test('may have numbers, symbols and inherited names as tags', () => {
    const mark = Symbol()
    const tags = renderer()
      .by('type')
      .to({ 1: () => 1, NaN: () => 2, true: () => 3, [mark]: () => 4, __proto__: () => 5, [_]: () => 0 })
    const expected = [
      [1, 1],
      ['1', 1],
      ['NaN', 2],
      [Number.NaN, 0],
      ['true', 3],
      [true, 0],
      [mark, 4],
      ['__proto__', 5],
      ['toString', 0],
      [['1'], 0],
    ]
    expect(expected.map(([type]) => [type, tags({ type })])).toEqual(expected)
  })

  test.each([
    [{ type: 'Or', secret: 1 }, 'Or', 'no handler for "Or". Add one, or add a default under [_].'],
    [{ kind: 'Name' }, undefined, 'no handler for untagged Object. Name its tag with .by()'],
    [{ type: { secret: 1 } }, undefined, 'no handler for untagged Object'],
    [null, null, 'no handler for null. Leave it out'],
    [undefined, undefined, 'no handler for undefined. Leave it out'],
  ])('with no default, a stranger throws: %j', (stranger, tag, message) => {
    const error = thrownBy(() => strict(all(stranger)))
    expect(error).toBeInstanceOf(NoMatchError)
    expect(error.message).toContain(message)
    expect(error.tags).toEqual([tag])
  })

  test('by an adapter, a tag with no handler throws when it is met', () => {
    const dates = renderer().by(fromClasses({ Date, Number })).to({ Date: String })
    expect(() => dates(1)).toThrow('no handler for "Number". Add one')
    expect(() => dates('')).toThrow('an instance of String, which its adapter does not know')
  })

  test.each([
    [() => renderer(undefined), 'takes an adapter'],
    [() => renderer().by(), '.by() takes a property name'],
    [() => renderer().by([]), '.by() takes a property name'],
    [() => renderer().to(), 'takes an object with a key for each tag'],
    [() => renderer().to({ [_]: null }), 'must be a function'],
    [() => renderer().to({ Name: undefined }), '"Name" must be a function, not undefined'],
    [() => renderer().by(fromClasses({ Date })).to({ Data: String }), '"Data" is not a tag'],
  ])('a mistake throws at once: %$', (define, message) => {
    expect(define).toThrow(TypeError)
    expect(define).toThrow(message)
  })
})

describe.each([
  ['a property', () => renderer().by('type')],
  ['an adapter', () => renderer(union().by('type').of('Name', 'All', 'Not'))],
])('a default, with %s', (_name, start) => {
  const lenient = start().to({ ...handlers, [_]: (node, { context }) => `<${node?.type}${context ?? ''}>` })
  const tree = all(name('a'), { type: 'Not' }, { type: 'Or' }, null)

  test('gets the tags with no handler, and unknown ones', () => {
    expect(lenient(tree, '!')).toBe('(a,<Not!>,<Or!>,<undefined!>)')
  })

  test('in extend replaces only the default, which its next() runs', () => {
    const loud = lenient.extend({ [_]: (_node, { next }) => next().toUpperCase() })
    expect([loud(tree), lenient(tree)]).toEqual(['(a,<NOT>,<OR>,<UNDEFINED>)', '(a,<Not>,<Or>,<undefined>)'])
  })

  test('is what next() runs where no handler is below, as the renderer that was called has it', () => {
    const marked = lenient.extend({ Not: (_node, { next }) => `*${next()}`, Name: (_node, { next }) => `*${next()}` })
    expect(marked(all(name('a'), { type: 'Not' }), '!')).toBe('(*a,*<Not!>)')
    expect(marked.extend({ [_]: () => 'later' })({ type: 'Not' })).toBe('*later')
  })

  test('has nothing below it', () => {
    const error = thrownBy(() => start().to({ [_]: (_node, { next }) => next() })(name('a')))
    expect(error.message).toBe('next() has nothing left to call: this is the first default handler.')
    expect(error.tags).toEqual(['Name'])
  })
})

test('extend adds a kind, or a default, to a renderer that had none', () => {
  expect(strict.extend({ Or: () => 'or', [_]: () => '?' })(all({ type: 'Or' }, {}))).toBe('(or,?)')
})

test('a handler gets its value and its tools, and no this', () => {
  function record(...given) {
    return [this, given.length]
  }
  expect(renderer().to({ [_]: record })(1, 2, 3)).toEqual([undefined, 2])
})
