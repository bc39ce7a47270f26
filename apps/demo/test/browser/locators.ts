export const button = (page, name) => page.getByRole('button', { name, exact: true })

/** The lit cells of a panel's grid, each as `Rect × Circle 5⇄`. */
export const litCells = (panel) =>
  panel
    .locator('td [data-lit="true"]')
    .evaluateAll((cases) => cases.map((lit) => `${lit.closest('td').title} ${lit.textContent}`))

export const litSource = async (panel) =>
  (await panel.locator('.line[data-lit="true"]').allTextContents()).map((line) => line.trim())
