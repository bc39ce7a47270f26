import { expect, test } from 'vitest'
import { editor, lines, notes, noteText, openEditor, options, replaceCode, status, verdict } from './editor.js'
import { button } from './locators.js'
import { visitsTo } from './visit.js'

const visit = visitsTo('dist')

const isFocused = (control) => control.evaluate((element) => element.matches(':focus'))

async function open(settings) {
  const visited = await visit(settings)
  await openEditor(visited.page)
  return visited
}

test('the error shows before the editor or the compiler is asked for, and both come from the site', async () => {
  const { page, requests } = await visit()
  const scripts = () => requests.filter((url) => url.endsWith('.js')).map((url) => url.match(/assets\/(\w+)/)[1])
  await verdict(page).scrollIntoViewIfNeeded()
  await page.waitForLoadState('networkidle')
  expect(await notes(page)).toEqual(['Cases are missing: Loading × Cancel'])
  expect(scripts()).toEqual(['index'])
  expect(page.workers()).toEqual([])

  const before = await verdict(page).textContent()
  await button(page, 'Edit the code').click()
  await page.locator('.cm-lintRange').waitFor()
  expect(scripts()).toEqual(['index', 'editor', 'worker'])
  expect(page.workers()).toHaveLength(1)
  expect(await verdict(page).textContent()).toBe(before)
})

test.each([390, 1280])(
  'at %i pixels, a click on the preview puts the caret there, and nothing moves',
  async (width) => {
    const { page } = await visit({ viewport: { width, height: 900 } })
    await page.locator('.preview').scrollIntoViewIfNeeded()
    const word = () => page.locator('.draft').getByText('exhaustive', { exact: true }).boundingBox()
    const before = await word()
    await page.mouse.click(before.x + 1, before.y + before.height / 2)
    await page.locator('.cm-lintRange').waitFor()
    const after = await word()
    expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1)
    await page.keyboard.type('x')
    expect((await lines(page)).at(-1)).toBe('    .xexhaustive()')
  },
)

test.each([390, 1280])('at %i pixels, keys alone complete the tags of the missing case', async (width) => {
  const { page } = await open({ viewport: { width, height: 900 } })
  const { keyboard } = page
  async function complete(offered, typed, key, text) {
    await expect.poll(() => options(page)).toEqual(offered)
    await keyboard.type(typed)
    await expect.poll(() => options(page)).toHaveLength(1)
    // A list ignores keys for its first moments, lest one that was meant for the text should pick from it.
    await page.waitForTimeout(100)
    await keyboard.press(key)
    expect((await lines(page)).at(-2)).toBe(text)
  }

  await keyboard.type("\n.with('")
  await complete(['Idle', 'Loading'], 'Lo', 'Enter', "    .with('Loading')")
  await keyboard.type("', '")
  await complete(['Cancel', 'Fetch'], 'Ca', 'Tab', "    .with('Loading', 'Cancel')")
  await keyboard.type("', () => 'Stopped')")
  await expect.poll(() => status(page)).toBe('No errors')
  expect(await page.locator('.cm-lintRange, #compiler [data-note]').count()).toBe(0)
})

test('keys reach an error, and leave the editor', async () => {
  const { page } = await open()
  await page.keyboard.press('F8')
  await expect.poll(() => page.locator('.cm-tooltip').textContent()).toContain('Loading × Cancel')
  await page.keyboard.press('Shift+Tab')
  expect(await isFocused(button(page, 'Start over'))).toBe(true)
  await page.keyboard.press('Tab')
  await page.keyboard.press('Tab')
  expect(await isFocused(button(page, 'Line 15'))).toBe(true)
  await page.keyboard.press('Enter')
  await page.keyboard.type('x')
  expect((await lines(page)).at(-1)).toBe('    .x()')
})

test('the dead case is marked on its line, and moving it up mends it', async () => {
  const { page } = await visit()
  await button(page, 'A dead case').click()
  await expect.poll(() => noteText(page)).toMatch(/^This case is unreachable.*member × bills$/)
  expect(await page.locator('.cm-line[data-note]').textContent()).toContain("'member', 'bills'")
  await button(page, 'Line 9').click()
  await page.keyboard.press('Alt+ArrowUp')
  await expect.poll(() => status(page)).toBe('No errors')
})

test.each([
  ['A missing pair', 'Paused', 'Failed'],
  ['A dead case', 'editor', 'auditor'],
  ['Two classes of one shape', 'Kelvin', 'Rankine'],
])('in "%s", each new variant brings new gaps and no other error', async (title, ...names) => {
  const { page } = await visit()
  await button(page, title).click()
  for (const name of names) {
    await button(page, 'Add a variant').click()
    await expect.poll(() => verdict(page).locator('li', { hasText: 'Cases are missing' }).textContent()).toContain(name)
    expect(await page.locator('.added').first().textContent()).toContain(name)
    expect(await verdict(page).locator('li').count()).toBe((await notes(page)).length)
  }
})

test('a starting point keeps its edits, and starting over can be undone', async () => {
  const { page } = await open()
  const original = await lines(page)
  await replaceCode(page, 'const mine: string = 1')
  await button(page, 'Two classes of one shape').click()
  await expect.poll(() => notes(page)).toEqual(['Cases are missing: Fahrenheit × Celsius'])
  await button(page, 'A missing pair').click()
  await expect.poll(() => page.locator('.cm-lintRange').allTextContents()).toEqual(['mine'])

  await button(page, 'Add a variant').click()
  await page.getByText('no variant was added').waitFor()
  await button(page, 'Start over').click()
  expect(await lines(page)).toEqual(original)
  await editor(page).press('ControlOrMeta+z')
  expect(await lines(page)).toEqual(['const mine: string = 1'])
})

test('the code is never run, and its markup stays text', async () => {
  const { page } = await open()
  const markup = '<img src=x onerror=console.error(1)>'
  await replaceCode(
    page,
    `import { matcher } from 'match2'
    Object.assign(globalThis, { ran: true })
    const tag = '${markup}'
    matcher<typeof tag | 'b'>().with('b', () => 1).exhaustive()
    while (true) {}`,
  )
  await expect.poll(() => notes(page)).toEqual([`Cases are missing: ${markup}`])
  // Plain text has no element of its own, so `tag` is found by the word before it.
  const { x, y, width, height } = await page.locator('.cm-line').getByText('typeof').boundingBox()
  await page.mouse.move(x + width * 1.4, y + height / 2)
  await expect.poll(() => page.locator('.description').textContent()).toContain(markup)
  expect(await page.locator('#compiler img[src]').count()).toBe(0)
  for (const realm of [page, ...page.workers()]) expect(await realm.evaluate(() => 'ran' in globalThis)).toBe(false)
})

test('code that breaks the compiler is not called correct, and the next is checked', async () => {
  const { page } = await open()
  await replaceCode(page, `const a = ${'['.repeat(20_000)}`)
  await expect.poll(() => status(page)).toBe('Not checked')
  expect(await verdict(page).getByRole('alert').textContent()).toContain('call stack')
  await button(page, 'Start over').click()
  await expect.poll(() => notes(page)).toEqual(['Cases are missing: Loading × Cancel'])
})

test.each(['editor', 'worker'])('if the %s cannot be fetched, the panel says so', async (script) => {
  const { page, problems } = await visit()
  await page.route(`**/${script}-*.js`, (route) => route.abort())
  await button(page, 'Add a variant').click()
  expect(await verdict(page).getByRole('alert').textContent()).toContain('could not be loaded')
  await button(page, 'Start over').click()
  expect(await status(page)).toBe('Not checked')
  expect(problems.splice(0).filter((problem) => !problem.includes('ERR_FAILED'))).toEqual([])
})
