import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { readFiles } from '@match2/tooling'
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { button } from './locators.js'
import { visitsTo } from './visit.js'

const visit = visitsTo('dist')

async function showEverything(page) {
  for (const toggle of await page.getByRole('switch').all()) await toggle.click()
  await button(page, 'Add Star').waitFor()
  await page.getByLabel('Your status').fill('w'.repeat(200))
  for (const name of ['Post', 'connect', 'dropped', 'A dead case', 'Add a variant']) await button(page, name).click()
  await page.locator('.cm-line[data-note*=editor]').waitFor()
}

test('the page is served from a sub-path, and asks for nothing outside it', async () => {
  const { page, requests } = await visit()
  await showEverything(page)
  expect(new URL(page.url()).pathname).not.toBe('/')
  expect(requests.filter((url) => !url.startsWith(page.url()))).toEqual([])
  expect(requests.map((url) => url.split('.').at(-1))).toEqual(expect.arrayContaining(['js', 'css', 'woff2']))
})

test("the build has compiled the verdict's inline match", () => {
  expect(readFiles('src/page/compiler', /^verdict\.tsx$/)['verdict.tsx']).toContain(`.with('checking', _,`)
  const built = Object.values(readFiles('dist', /\.js$/)).join()
  expect(built).toMatch(/===.checking.[^;]{1,20}Checking…/)
  expect(built).not.toMatch(/\.with\(.checking.,/)
})

test('the opening example calls its matcher', async () => {
  const { page } = await visit()
  const result = () => page.locator('.call output').textContent()
  expect(await result()).toBe("'call an ambulance'")
  await page.getByLabel('First value').selectOption('cyclist')
  await expect.poll(result).toBe("'help each other up'")
})

test('every listing is the text of its module, in colour', async () => {
  const { page } = await visit()
  await showEverything(page)
  const modules = Object.entries(readFiles('src', /\.tsx?$/))
  const listings = await page.locator('.source').evaluateAll((figures) =>
    figures.map((figure) => ({
      file: figure.querySelector('figcaption').textContent,
      code: figure.querySelector('code').textContent,
      colours: new Set([...figure.querySelectorAll('.line span')].map((token) => getComputedStyle(token).color)).size,
    })),
  )
  expect(listings.map(({ file }) => file)).toEqual(
    expect.arrayContaining(['collide.ts', 'star-plugin.ts', 'elements.tsx', 'festive.tsx', 'feed.ts', 'connection.ts']),
  )
  for (const { file, code, colours } of listings) {
    const [, source] = modules.find(([path]) => basename(path) === file)
    for (const statement of code.split('\n\n')) expect(source).toContain(statement)
    expect(colours).toBeGreaterThan(2)
  }
})

test.each([
  [320, 'light'],
  [320, 'dark'],
  [390, 'light'],
  [390, 'dark'],
  [1280, 'light'],
  [1280, 'dark'],
])('at %i pixels in %s, nothing overflows and axe finds no fault', async (width, colorScheme) => {
  const { page } = await visit({ viewport: { width, height: 900 }, colorScheme })
  await showEverything(page)
  const overflowing = await page
    .locator('html, .card, th')
    .evaluateAll((all) =>
      all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.outerHTML.slice(0, 80)),
    )
  expect(overflowing).toEqual([])

  const red = await page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)))
  expect(red < 128 ? 'dark' : 'light').toBe(colorScheme)

  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }))
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([])
})

test.each(['reduce', 'no-preference'])(
  'with motion at %s, a new tab opens at the example in its address',
  async (reducedMotion) => {
    const { page } = await visit({ viewport: { width: 1280, height: 720 }, reducedMotion })
    const tab = await page.context().newPage()
    await tab.goto(`${page.url()}#feed`)
    await expect.poll(async () => Math.abs((await tab.locator('#feed').boundingBox()).y)).toBeLessThan(30)
  },
)

test("the links lead to the manual's pages", async () => {
  const { page } = await visit()
  const links = await page.locator('.next a, a.manual').evaluateAll((all) => all.map(({ href }) => href))
  expect(links.map((link) => basename(link, '.txt'))).toEqual([
    'getting-started',
    'getting-started',
    'install',
    'recipes',
  ])
  for (const link of links) {
    const shown = await page.evaluate(async (address) => (await fetch(address)).text(), link)
    expect(shown).toBe(readFileSync(`../../docs/${basename(link, '.txt')}.md`, 'utf8'))
  }
})

test("the footer has the README's command", async () => {
  const { page } = await visit()
  const [command] = readFileSync('../../README.md', 'utf8').match(/^npx \S+ start/m)
  expect(await page.locator('footer code').textContent()).toBe(command)
})
