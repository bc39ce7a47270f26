import { execSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import { type Browser, launchChromium } from '@match2/tooling/chromium'
import { contents } from '@match2/tooling/manual'
import sirv from 'sirv'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'

const BASE = '/match2/'
const pages = contents().flatMap((group) => group.pages)
const problems = []
let browser: Browser
let server: Server
let url: string

beforeAll(async () => {
  execSync('pnpm site', { env: { ...process.env, NODE_ENV: 'production', SITE_BASE: BASE } })
  const files = sirv('dist')
  server = createServer((request, response) => {
    if (!request.url.startsWith(BASE)) return response.writeHead(404).end()
    request.url = request.url.slice(BASE.length - 1)
    files(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  url = `http://127.0.0.1:${server.address().port}${BASE}`
  browser = await launchChromium()
})
afterEach(async () => {
  for (const context of browser.contexts()) await context.close()
  expect(problems.splice(0)).toEqual([])
})
afterAll(async () => {
  await browser?.close()
  server?.close()
})

/** Every test also fails on an uncaught error, a missing file, or a request that leaves the site. */
async function visit(path, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options })
  await context.route(
    ({ href }) => !href.startsWith(url),
    (route) => {
      problems.push(`Request to ${route.request().url()}`)
      return route.abort()
    },
  )
  const page = await context.newPage()
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('response', (response) => response.status() >= 400 && problems.push(`Missing ${response.url()}`))
  await page.goto(url + path)
  // Until then, a click or a key reaches no handler.
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__)
  return page
}

test('the sidebar has the groups of the README, and every page once', async () => {
  const page = await visit('')
  expect(await page.locator('.VPSidebar h2').allTextContents()).toEqual(['Learn', 'Look up', 'Tools'])
  const links = await page.locator('.VPSidebar a').evaluateAll((all) => all.map((link) => link.pathname))
  const names = [...readdirSync('../../docs').filter((name) => name.endsWith('.md')), 'contributing.md']
  expect(links.sort()).toEqual(names.map((name) => BASE + name.replace(/md$/, 'html')).sort())
})

test('search finds a page', async () => {
  const page = await visit('')
  await page.getByRole('button', { name: 'Search' }).click()
  await page.locator('#localsearch-input').pressSequentially('fromKeys')
  await page.locator('.VPLocalSearchBox a[href*="adapters.html"]').first().click()
  await page.getByRole('heading', { level: 1, name: 'Adapters' }).waitFor()
})

test('the lesson shows a narrowed type on hover', async () => {
  const page = await visit('getting-started.html')
  await page.locator('.twoslash-hover', { hasText: 'episode' }).last().hover()
  expect(await page.locator('.v-popper__popper--shown').innerText()).toMatch(/episode: number/)
})

test('it follows light and dark', async () => {
  const background = async (colorScheme) =>
    (await visit('', { colorScheme })).evaluate(() => getComputedStyle(document.body).backgroundColor)
  expect(await background('light')).not.toBe(await background('dark'))
})

test('every page fits a phone', async () => {
  const page = await visit('', { viewport: { width: 320, height: 640 } })
  const wide = []
  for (const { name } of [{ name: 'index.md' }, ...pages]) {
    await page.goto(url + name.replace(/md$/, 'html'))
    if (await page.evaluate(() => document.documentElement.scrollWidth > 320)) wide.push(name)
  }
  expect(wide).toEqual([])
})

test('the playground is the page, and leads back to the manual', async () => {
  const page = await visit('')
  await page.getByRole('link', { name: 'Playground' }).first().click()
  await page.locator('a[href$="getting-started.html"]').first().click()
  await page.getByRole('heading', { level: 1, name: 'Getting started' }).waitFor()
})

test('llms.txt leads to the Markdown of each page', async () => {
  const links = [...(await (await fetch(`${url}llms.txt`)).text()).matchAll(/^- \[.*?\]\((.*?)\)/gm)]
  expect(links).toHaveLength(pages.length)
  for (const [, link] of links) expect(await (await fetch(url + link)).text()).toMatch(/^# /)
})
