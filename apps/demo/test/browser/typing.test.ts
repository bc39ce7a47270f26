import { expect, test } from 'vitest'
import { editor, lines, notes, offered, openEditor, replaceCode, status, verdict } from './editor.js'
import { button } from './locators.js'
import { visitsTo } from './visit.js'

const visit = visitsTo('dist')

async function open(settings) {
  const { page } = await visit(settings)
  await openEditor(page)
  return page
}

const type = (page, text) => page.keyboard.type(text, { delay: 30 })

async function press(page, key, times) {
  for (let count = 0; count < times; count++) await page.keyboard.press(key)
}

/** The check comes after any list of completions, and a list ignores keys for its first moments. */
async function pause(page) {
  await expect.poll(() => status(page)).not.toBe('Checking…')
  await page.waitForTimeout(150)
}

const MISSING = 'Cases are missing: Loading × Cancel'

test('after a pause at the end of a line, Enter starts a new one', async () => {
  const page = await open()
  const typed = [
    "type A = 'x'",
    'const n = 1',
    'type B = A',
    'const ok = true',
    'const size = n',
    "const x: A = 'x'",
    'const count = x.length',
    'const half = 0.5',
    '// The end.',
  ]
  await page.keyboard.press('ControlOrMeta+a')
  for (const line of typed) {
    await type(page, line)
    await pause(page)
    await page.keyboard.press('Enter')
  }
  expect(await lines(page)).toEqual([...typed, ''])
})

test.each([
  ['after a dot', 'const n = Math.flo', [], 'const n = Math.floor'],
  ['on request', 'const n = parseFl', ['Control+Space'], 'const n = parseFloat'],
])('Enter completes a name %s', async (_when, typed, keys, line) => {
  const page = await open()
  await page.keyboard.press('ControlOrMeta+a')
  await type(page, typed)
  for (const key of keys) await page.keyboard.press(key)
  await expect.poll(() => offered(page)).toHaveLength(1)
  await pause(page)
  await page.keyboard.press('Enter')
  expect(await lines(page)).toEqual([line])
})

test.each([0, 2, 5])('a tag that is chosen %i letters into another replaces it', async (letters) => {
  const page = await open()
  await page.keyboard.press('Home')
  await press(page, 'ArrowRight', ".with('Loading', '".length + letters)
  await page.keyboard.press('Control+Space')
  await page.getByRole('option', { name: /^Cancel/ }).click()
  expect((await lines(page)).at(-2)).toContain(".with('Loading', 'Cancel', (")
})

test('the gap stays in view while its case is typed, and its tags are offered first', async () => {
  const page = await open()
  async function expectGap() {
    await pause(page)
    expect(await notes(page)).toContain(MISSING)
    expect(await verdict(page).locator('li').first().textContent()).toContain('Loading × Cancel')
  }

  for (const [text, tags] of [
    ["\n.with('", ['Loading', 'Idle']],
    ["', '", ['Cancel', 'Fetch']],
  ]) {
    await type(page, text)
    await expect.poll(() => offered(page)).toEqual(tags)
    await expectGap()
    expect(await page.getByRole('option', { selected: true, name: /missing/ }).textContent()).toContain(
      'Loading × Cancel',
    )
    await page.keyboard.press('Enter')
  }
  await type(page, "', () => ")
  await expectGap()
  await type(page, "'Stopped')")
  await expect.poll(() => status(page)).toBe('No errors')
  expect(await notes(page)).toEqual([])
})

test('a match whose .exhaustive() is deleted is not closed', async () => {
  const page = await open()
  await page.keyboard.press('ControlOrMeta+End')
  await press(page, 'Backspace', '.exhaustive()'.length)
  await expect.poll(() => status(page)).toBe('Not closed')
  expect(await notes(page)).toEqual(['This match is not closed'])
  await type(page, ".otherwise(() => '')")
  await expect.poll(() => status(page)).toBe('No errors')
})

test('a draft outlasts a reload, until the visitor starts over', async () => {
  const page = await open()
  await button(page, 'A dead case').click()
  await editor(page).press('ControlOrMeta+a')
  await type(page, 'const mine: string = 1')
  await page.reload()
  await expect.poll(() => page.locator('.cm-lintRange').allTextContents()).toEqual(['mine'])
  expect(await lines(page)).toEqual(['const mine: string = 1'])
  expect(await button(page, 'A dead case').getAttribute('aria-pressed')).toBe('true')
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe('BODY')

  await button(page, 'Start over').click()
  await expect.poll(() => lines(page)).toHaveLength(12)
  await page.reload()
  await button(page, 'Edit the code').waitFor()
  expect(await notes(page)).toEqual([MISSING])
})

test('the editor works where storage is refused', async () => {
  const { page } = await visit()
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Refused', 'SecurityError')
      },
    }),
  )
  await page.reload()
  await openEditor(page)
  await type(page, "\n.with(_, _, () => '')")
  await expect.poll(() => status(page)).toBe('No errors')
})

test.each([
  [1280, 720],
  [390, 800],
])('at %i by %i, the verdict stays in view beside 90 pasted lines', async (width, height) => {
  const page = await open({ viewport: { width, height } })
  await page.locator('.workbench').evaluate((bench) => bench.scrollIntoView())
  await replaceCode(page, Array.from({ length: 90 }, (_line, place) => `const n${place} = 0\n`).join(''))
  await type(page, 'wrong')
  await expect.poll(() => verdict(page).textContent()).toContain("'wrong'")
  for (const part of [verdict(page).getByRole('status'), verdict(page).locator('li'), page.locator('.cm-lintRange')]) {
    const box = await part.boundingBox()
    expect(box.y).toBeGreaterThanOrEqual(0)
    expect(box.y + box.height).toBeLessThanOrEqual(height)
  }
})

test("a browser's globals compile, and the page says which packages it lacks", async () => {
  const page = await open()
  await page.keyboard.press('ControlOrMeta+a')
  await type(page, "setTimeout(() => structuredClone(new URL('a:b')))\nimport '@match2/adapters/ts-pattern'\n")
  await expect.poll(() => status(page)).toBe('No errors')
  await type(page, "import '@match2/adapters/effect'")
  await expect.poll(() => notes(page)).toEqual([expect.stringContaining('This page lacks')])
})

test('each of two quick presses adds a variant to the union that pasted code matches', async () => {
  const page = await open()
  await replaceCode(
    page,
    `import { matcher } from 'match2'
type Size = 'small' | 'large'
interface Cat { 'kind': 'cat' }
interface Dog { 'kind': 'dog' }
type Pet = Cat | Dog
matcher<Pet>().by('kind').with(['cat', 'dog'], () => 0).exhaustive()`,
  )
  await button(page, 'Add a variant').dblclick()
  await expect.poll(() => notes(page)).toEqual([expect.stringMatching(/missing: (Paused, Failed|Failed, Paused)$/)])
  expect(await lines(page)).toContain("type Pet = Cat | Dog | { 'kind': 'Paused' } | { 'kind': 'Failed' }")
})
