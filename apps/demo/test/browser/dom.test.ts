import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { button } from './locators.js'
import { visitsTo } from './visit.js'

const outDir = mkdtempSync(join(tmpdir(), 'match2-dom-'))
beforeAll(async () => {
  await build({
    configFile: false,
    root: 'test/browser/dom',
    base: './',
    logLevel: 'error',
    build: { outDir, assetsInlineLimit: 0 },
  })
})
afterAll(() => rmSync(outDir, { recursive: true }))

const visit = visitsTo(outDir)

test('fromClasses tags DOM nodes by their nearest listed class', async () => {
  const { page } = await visit()
  const tags = await page.evaluate(() => {
    const { fromClasses, tagOf } = window.library
    const Nodes = fromClasses({ Element, HTMLElement, Field: [HTMLInputElement, HTMLSelectElement], Text })
    customElements.define('custom-element', class extends HTMLElement {})
    return [
      ...['input', 'select', 'div', 'custom-element'].map((name) => document.createElement(name)),
      document.createElementNS('http://www.w3.org/2000/svg', 'circle'),
      new Text('text'),
      new Comment('comment'),
    ].map((node) => tagOf(Nodes, node))
  })
  expect(tags).toEqual(['Field', 'Field', 'HTMLElement', 'HTMLElement', 'Element', 'Text', undefined])
})

test('a real event and its target are matched as a pair', async () => {
  const { page } = await visit()
  await page.evaluate(() => {
    const { _, fromClasses, matcher2 } = window.library
    const describe = matcher2()
      .by(fromClasses({ MouseEvent, KeyboardEvent }), fromClasses({ HTMLInputElement, HTMLElement }))
      .with('KeyboardEvent', 'HTMLInputElement', ({ key }) => `typed ${key}`)
      .with('MouseEvent', _, (_event, { localName }) => `clicked ${localName}`)
      .otherwise(() => 'ignored')
    window.seen = []
    for (const type of ['click', 'keydown']) addEventListener(type, (event) => seen.push(describe(event, event.target)))
    document.body.append(document.createElement('input'))
  })
  await page.keyboard.press('a')
  await page.locator('input').click()
  await page.keyboard.press('b')
  await expect.poll(() => page.evaluate(() => window.seen)).toEqual(['ignored', 'clicked input', 'typed b'])
})

test("fromGuards knows an iframe's nodes, whose classes are not this window's", async () => {
  const { page } = await visit()
  await page.frameLocator('iframe').locator('p').waitFor()
  const answers = await page.evaluate(() => {
    const { fromClasses, fromGuards, match2, tagOf } = window.library
    const foreign = document.querySelector('iframe').contentDocument.querySelector('p')
    const Nodes = fromGuards({
      Element: (node) => node.nodeType === Node.ELEMENT_NODE,
      Text: (node) => node.nodeType === Node.TEXT_NODE,
    })
    return {
      byClass: [document.body, foreign].map((node) => tagOf(fromClasses({ Element }), node)),
      byGuard: match2(foreign, foreign.firstChild)
        .by(Nodes)
        .with('Element', 'Text', ({ localName }, { data }) => `${localName} holds ${data}`)
        .otherwise(() => 'something else'),
    }
  })
  expect(answers).toEqual({ byClass: ['Element', undefined], byGuard: 'p holds text' })
})

test('the policy under which all these tests run does refuse eval, and they would notice', async () => {
  const { page, problems } = await visit()
  await button(page, 'Try eval').click()
  await expect
    .poll(() => problems)
    .toEqual(expect.arrayContaining(['Policy refused eval', expect.stringContaining('unsafe-eval')]))
  await page.close()
  problems.length = 0
})
