import { button } from './locators.js'

export const editor = (page) => page.getByRole('textbox', { name: 'Your code' })
export const verdict = (page) => page.getByRole('region', { name: 'What the compiler says' })
export const status = (page) => verdict(page).getByRole('status').textContent()
export const lines = (page) => page.locator('.cm-line').allTextContents()
export const notes = (page) =>
  page.locator('#compiler [data-note]').evaluateAll((all) => all.map(({ dataset }) => dataset.note))
export const noteText = async (page) => (await notes(page)).join('\n')
export const offered = (page) => page.getByRole('listbox').locator('.cm-completionLabel').allTextContents()
export const options = async (page) => (await offered(page)).sort()

export async function openEditor(page) {
  await button(page, 'Edit the code').press('Enter')
  await page.locator('.cm-lintRange').waitFor()
}

export async function replaceCode(page, code) {
  await editor(page).press('ControlOrMeta+a')
  await page.keyboard.insertText(code)
}
