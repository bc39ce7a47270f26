import { parseHTML } from 'linkedom'
import { act } from 'react'
import { createRoot, type Root } from 'react-dom/client'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { review, view } from './view.js'

const node = (type, id, children, more) => ({ type, id, children, ...more })
const article = (...children) => node('article', 'root', children)
const spoiler = (id) => node('spoiler', id, [{ text: `, ${id} opened` }], { summary: id })
const link = (url) => node('link', url, [{ text: 'here' }], { url })

let container: Element
let root: Root
const show = (element) => act(() => root.render(element))

beforeEach(() => {
  const { window, document } = parseHTML('<html><body><main></main></body></html>')
  vi.stubGlobal('window', window)
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  vi.spyOn(console, 'error')
  container = document.querySelector('main')
  root = createRoot(container)
})

// React reports a key that is missing, or used twice, through `console.error`.
afterEach(() => {
  act(() => root.unmount())
  const warnings = console.error.mock.calls
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  expect(warnings).toEqual([])
})

const sample = article(
  node('heading', 'h', [{ text: 'Title' }]),
  node('paragraph', 'p', [{ text: 'Look ', bold: true }, { ...link('https://example.com/'), id: '0' }, { text: '.' }]),
)

test('a document becomes elements', () => {
  show(view(sample))
  expect(container.innerHTML).toBe(
    '<article><h2>Title</h2><p><strong>Look </strong><a href="https://example.com/">here</a>.</p></article>',
  )
})

test('a theme wraps blocks and leaves at any depth', () => {
  show(review(sample))
  expect(container.querySelector('[data-block=h] > h2').textContent).toBe('Title')
  expect(container.querySelector('[data-block=p] > p > mark > strong').textContent).toBe('Look ')
})

test.each([
  ['without', view],
  ['with', review],
])('state follows a node when its siblings are reordered, %s a theme', (_name, render) => {
  const sections = () => [...container.querySelectorAll('section')].map(({ textContent }) => textContent)
  show(render(article(spoiler('a'), spoiler('b'), spoiler('c'))))
  act(() => container.querySelector('button').click())
  expect(sections()).toEqual(['a, a opened', 'b', 'c'])

  show(render(article(spoiler('c'), { text: 'new' }, spoiler('b'), spoiler('a'))))
  expect(sections()).toEqual(['c', 'b', 'a, a opened'])
})

test("the document's text stays text, and only web and mail addresses become links", () => {
  const text = '<img src="x"> & <b>more</b>'
  show(view(article({ text }, { ...spoiler('s'), summary: text }, link('javascript:void 0'), link('data:text/html,'))))
  expect(container.textContent).toBe(`${text}${text}herehere`)
  expect(container.querySelectorAll('img, b, a')).toHaveLength(0)
})
