import { Option, Order } from 'effect'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { expect, test } from 'vitest'
import { readmeOf } from '../tour/readmes.js'
import { compare, orderOptions } from './trees.js'

test('changed fields, changed types and absent nodes are reported', () => {
  expect(compare(fromMarkdown('# a\n\n*b* [c](x)'), fromMarkdown('## a\n\n**b** [d](y)\n\n---'), '')).toEqual([
    { path: '/0 heading.depth', before: 1, after: 2 },
    { path: '/1/0', before: 'emphasis', after: 'strong' },
    { path: '/1/2 link.url', before: 'x', after: 'y' },
    { path: '/1/2/0 text.value', before: 'c', after: 'd' },
    { path: '/2', before: undefined, after: 'thematicBreak' },
  ])
})

test('a published README equals itself, and differs from another in its title first', () => {
  const [from, to] = ['mdast-util-from-markdown', 'mdast-util-to-markdown']
  expect(compare(readmeOf(from), readmeOf(from), '')).toEqual([])
  expect(compare(readmeOf(from), readmeOf(to), '')[0]).toEqual({ path: '/0/0 text.value', before: from, after: to })
})

test("the order of Options agrees with Effect's own", () => {
  const options = [Option.none(), Option.some(1), Option.some(2)]
  const table = (order) => options.map((a) => options.map((b) => order(a, b)))
  expect(table((a, b) => orderOptions(a, b, Order.Number))).toEqual(table(Option.makeOrder(Order.Number)))
})
