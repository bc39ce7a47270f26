import { NoMatchError, union } from 'match2'
import { expect, test } from 'vitest'
import { fromClasses, renderer } from '../index.js'

const Nodes = fromClasses({ Text: String, Group: Array })
const text = renderer(Nodes).to({
  Text: (node) => node,
  Group: (nodes, { render, context }) => `(${nodes.map((node) => render(node)).join(context)})`,
})

test('children keep the context, unless another is given', () => {
  expect(text(['a', ['b', 'c']], '-')).toBe('(a-(b-c))')
  const contexts = renderer(Nodes).to({
    Text: (_node, { context }) => context,
    Group: ([node], { render }) => [render(node, 'other'), render(node), render(node, undefined)],
  })
  expect(contexts(['a'], 'own')).toEqual(['other', 'own', undefined])
})

test('a render that is passed to map keeps the context', () => {
  const list = (children, each) => children.map(each)
  const contexts = renderer(Nodes).to({
    Text: (_node, { context }) => context,
    Group: (nodes, { render }) => list(nodes, render),
  })
  expect(contexts(['a', ['b']], 'own')).toEqual(['own', ['own']])
})

test("a class's instance serves as a table, with its inherited methods and its fields", () => {
  class Plain {
    Text(node) {
      return this.quoted(node)
    }
  }
  class Visitor extends Plain {
    quote = '"'
    Group = (nodes, { render }) => nodes.map(render).join()
    quoted(node) {
      return this.quote + node + this.quote
    }
  }
  expect(renderer(Nodes).to(new Visitor())(['a', 'b'])).toBe('"a","b"')
  expect(renderer().by('type').to(new Visitor())('Text')).toBe('"Text"')
  expect(() => renderer(Nodes).to(new Plain())).toThrow('no handler for "Group"')
})

test('extend reaches children, stacks, and leaves the original alone', () => {
  const loud = text.extend({ Text: (_node, { next }) => next().toUpperCase() })
  const louder = loud.extend({ Text: (_node, { next }) => `${next()}!`, Group: (_nodes, { next }) => `<${next()}>` })
  const tree = ['a', ['b']]
  expect([louder, loud, text].map((render) => render(tree, ' '))).toEqual(['<(A! <(B!)>)>', '(A (B))', '(a (b))'])
})

test('next and render are right after an await, with other calls between', async () => {
  const slow = renderer(Nodes)
    .to({
      Text: async (node, { context }) => node + context,
      Group: (nodes, { render }) => Promise.all(nodes.map(async (node) => render(await node))),
    })
    .extend({ Text: async (_node, { next }) => [await next(), await next()].join() })
  expect(await Promise.all([slow(['a', 'b'], 1), slow(['c'], 2)])).toEqual([['a1,a1', 'b1,b1'], ['c2,c2']])
})

test('next with nothing left says so', () => {
  const first = renderer(fromClasses({ String })).to({ String: (_node, { next }) => next() })
  expect(() => first('')).toThrow('next() has nothing left to call: this is the first handler for "String".')
})

test('a union with number tags and inherited names renders', () => {
  const Ops = union().of(0, 'toString', '__proto__')
  const name = renderer(Ops).to({ 0: () => 'zero', toString: () => 'to', __proto__: () => 'proto' })
  expect([0, 'toString', '__proto__'].map((tag) => name(Ops[tag]()))).toEqual(['zero', 'to', 'proto'])
})

test('an unknown child throws, naming its class', () => {
  expect(() => text([new Date()])).toThrow(NoMatchError)
  expect(() => text([new Date()])).toThrow(/instance of Date.*List it/)
  expect(() => text([null])).toThrow('got null')
})

test('a cycle overflows the stack, and the renderer works afterwards', () => {
  const cycle = []
  cycle.push(cycle)
  expect(() => text(cycle)).toThrow(RangeError)
  expect(text(['a'])).toBe('(a)')
})

test.each([
  [() => renderer(Nodes).to({ Text: String }), 'no handler for "Group"'],
  [() => renderer(Nodes).to({ Text: String, Group: String, Image: String }), '"Image" is not a tag'],
  [() => text.extend(new (class Theme {})()), 'a plain object, not an instance of Theme'],
  [() => text.extend({ Image: String }), '"Image" is not a tag'],
  [() => text.extend({ Text: null }), '"Text" must be a function'],
  [() => renderer({ Text: String }), 'takes an adapter'],
])('a mistake throws at once: %$', (define, message) => {
  expect(define).toThrow(TypeError)
  expect(define).toThrow(message)
})
