import { readFileSync } from 'node:fs'
import spec from 'commonmark-spec'
import { micromark } from 'micromark'
import { gfmTable, gfmTableHtml } from 'micromark-extension-gfm-table'
import { expect, test } from 'vitest'
import { html } from './html.js'
import { manual } from './theme.js'
import { toHtml } from './to-html.js'

const byMicromark = (markdown) => micromark(markdown, { extensions: [gfmTable()], htmlExtensions: [gfmTableHtml()] })

/** The two differ in the line breaks around a list item's content, and at the end, which no browser shows. */
const tidy = (text) => text.replaceAll('<li>\n', '<li>').replaceAll('\n</li>', '</li>').trimEnd()

function expectSame(markdown) {
  expect(tidy(toHtml(markdown)), markdown.slice(0, 200)).toBe(tidy(byMicromark(markdown)))
}

test("it agrees with micromark on each of the CommonMark specification's examples", () => {
  expect(spec.tests.length).toBeGreaterThan(600)
  for (const { markdown } of spec.tests) expectSame(markdown.replaceAll('→', '\t'))
})

test.each([
  'commonmark-spec/spec.txt',
  'axe-core/README.md',
  'micromark/readme.md',
  'micromark-extension-gfm-table/readme.md',
  'ts-pattern/README.md',
])('it agrees with micromark on %s', (file) => {
  expectSame(readFileSync(`node_modules/${file}`, 'utf8'))
})

test('it agrees with micromark on aligned, ragged and empty tables', () => {
  expectSame('| a | b | c |\n| :- | :-: | -: |\n| *1* |\n| 1 | 2 | 3 | 4 |\n\n| head |\n| - |')
})

test('a theme changes some kinds, at any depth', () => {
  const markdown = '> ```ts\n> 1\n> ```\n\n*<br>*\n\n    plain'
  expect(toHtml(markdown, manual)).toBe(
    toHtml(markdown)
      .replace(/<pre><code class.*?<\/pre>/s, '<figure><figcaption>ts</figcaption>$&</figure>')
      .replace('&lt;br&gt;', '<samp>$&</samp>'),
  )
  expect(toHtml('| a |\n| - |', manual)).toMatch(/^<div class="scrolls"><table>.*<\/table><\/div>$/s)
  expect(toHtml(markdown)).not.toMatch(/figure|samp/)
})

test.each([
  ['plain', html],
  ['themed', manual],
])("a document's text stays text: %s", (_name, render) => {
  const hostile = '"><x-tag onclick="run()">'
  const escaped = hostile.replace(/["<>()]/g, '\\$&')
  const markdown = [
    `<x-tag>\n\n# ${hostile}\n\n\`${hostile}\`\n\n\`\`\`${hostile}\n${hostile}\n\`\`\``,
    `[a](<${escaped}> "${escaped}") ![${escaped}](<${escaped}> "${escaped}")`,
    `| ${hostile} |\n| - |\n\n[b](javascript:run()) ![c](JavaScript:run()) [d]\n\n[d]: javascript:run()`,
  ].join('\n\n')
  const page = toHtml(markdown, render)
  expect(page).toContain('title="&quot;&gt;&lt;x-tag onclick=&quot;run()&quot;&gt;"')
  expect(page).not.toMatch(/<x-tag|onclick="|javascript:/i)
})

test("another extension's node is shown as its text", () => {
  const struck = { type: 'delete', children: [{ type: 'text', value: 'a < b' }] }
  expect(html({ type: 'paragraph', children: [struck] }, {})).toBe('<p>a &lt; b</p>')
})
