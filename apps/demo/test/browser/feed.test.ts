import { fromMarkdown } from 'mdast-util-from-markdown'
import { expect, test } from 'vitest'
import { button } from './locators.js'
import { visitsTo } from './visit.js'

const visit = visitsTo('dist')

const entries = (page) => page.getByRole('region', { name: 'React elements' }).getByRole('listitem')
const textIn = (page, name) => page.getByRole('region', { name }).locator('pre').textContent()

async function post(page, text) {
  await page.getByLabel('Your status').fill(text)
  await page.keyboard.press('Enter')
}

test('a status appears in all three outputs, and a blank one in none', async () => {
  const { page } = await visit()
  await post(page, '   ')
  await page.getByLabel('Your status').fill('hello')
  await button(page, 'Post').click()
  await expect.poll(() => entries(page).last().textContent()).toBe('guest says hello')
  expect(await entries(page).count()).toBe(4)
  expect(await textIn(page, 'Markdown')).toMatch(/\n- \*\*guest\*\* says hello$/)
  expect(await textIn(page, 'Plain text')).toMatch(/\nguest says hello$/)
  expect(await page.getByLabel('Your status').inputValue()).toBe('')
})

test('typed markup stays text in every output', async () => {
  const { page } = await visit()
  const typed = '<img src="x" onerror="console.error(1)"><i>a</i> &amp; **b** [c](d) `e`'
  await post(page, typed)
  await expect.poll(() => entries(page).last().textContent()).toBe(`guest says ${typed}`)
  expect(await page.locator('.outputs :is(img, i, a)').count()).toBe(0)
  expect((await textIn(page, 'Plain text')).split('\n').at(-1)).toBe(`guest says ${typed}`)
  const [list] = fromMarkdown(await textIn(page, 'Markdown')).children
  expect(list.children.at(-1).children[0].children).toMatchObject([
    { type: 'strong' },
    { type: 'text', value: ` says ${typed}` },
  ])
})

test('the theme changes one class inside the feed, and leaves the original as it was', async () => {
  const { page } = await visit()
  const original = await entries(page).allTextContents()
  const theme = page.getByRole('switch', { name: 'Festive theme' })
  await theme.press('Space')
  await expect
    .poll(() => entries(page).allTextContents())
    .toEqual(['admin joined Welcome!', original[1], 'guest joined Welcome!'])
  await theme.press('Space')
  await expect.poll(() => entries(page).allTextContents()).toEqual(original)
})
