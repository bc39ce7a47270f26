import fc from 'fast-check'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { expect, test } from 'vitest'
import { Feed, festiveHtml, html, Joined, markdown, plain, Status } from './feed.js'

const feed = new Feed([new Joined('a'), new Status('b', 'hi')])

test('one adapter serves three formats, and a theme overrides one item', () => {
  expect(html(feed)).toBe('<ul><li><b>a</b> joined</li><li><b>b</b> says hi</li></ul>')
  expect(markdown(feed)).toBe('- **a** joined\n- **b** says hi')
  expect(plain(feed)).toBe('a joined\nb says hi')
  expect(festiveHtml(feed)).toBe('<ul><li><mark><b>a</b> joined. Welcome!</mark></li><li><b>b</b> says hi</li></ul>')
})

test("users' text stays text in HTML", () => {
  expect(html(new Status('<i>', `<img src="x" alt='&'>`))).toBe(
    '<b>&#60;i&#62;</b> says &#60;img src=&#34;x&#34; alt=&#39;&#38;&#39;&#62;',
  )
})

test("users' text stays text in Markdown", () => {
  const piece = fc.constantFrom(...'*_`[]()<>!#&\\-+1.|~ \n\r\ta', '&amp;', '<b>', '\n\n# ', '[a](b)', '    ')
  const typed = fc.string({ unit: piece, minLength: 1 })
  const property = fc.property(typed, typed, (user, text) => {
    const [paragraph, ...others] = fromMarkdown(markdown(new Status(user, text))).children
    expect(others).toEqual([])
    expect(paragraph.children).toMatchObject([
      { type: 'strong', children: [{ type: 'text', value: user }] },
      { type: 'text', value: ` says ${text}` },
    ])
  })
  fc.assert(property, { seed: 5, numRuns: 300 })
})
