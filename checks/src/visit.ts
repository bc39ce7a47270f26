// biome-ignore-all lint/performance/useDomNodeTextContent: it compares what the page shows, without its scripts
// Drives one of the real apps in Chromium.
import type { Browser } from '@match2/tooling/chromium'
import { expect } from 'vitest'

/** What `apps/common/count.js` keeps in the page. */
declare const seen: { counts: unknown; library: number }

interface Snapshot {
  readonly text: string
  readonly counts: unknown
}

/** In milliseconds. Only a page that is wrong makes a test wait this long. */
const PATIENCE = 240_000

/** Runs in the page. It waits for an idle page and not for a time, so a slow machine sees the same. */
async function snapshotAtRest(): Promise<Snapshot> {
  const snapshot = () => JSON.stringify({ text: document.body.innerText, counts: seen.counts })
  for (let round = 0, same = 0, last = ''; round < 50; round++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
    await scheduler.postTask(() => {}, { priority: 'background' })
    const now = snapshot()
    same = now === last ? same + 1 : 0
    last = now
    if (same === 3) return JSON.parse(now)
  }
  throw new Error(`The page does not come to rest: ${snapshot()}`)
}

/**
 * Each step is a button to click, or none, and the texts that the page must then show. Gives the page's whole text and its
 * counts after each, and how many steps of matches ran in the library, on the page and on its server.
 */
export async function visit(
  browser: Browser,
  url: string,
  steps: readonly [button: string, ...texts: string[]][],
): Promise<{ snapshots: Snapshot[]; library: number }> {
  const page = await browser.newPage()
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  page.setDefaultTimeout(PATIENCE)
  try {
    await page.goto(url)
    const snapshots: Snapshot[] = []
    for (const [button, ...texts] of steps) {
      if (button) await page.getByRole('button', { name: button, exact: true }).click()
      const shown = async () => (errors.length > 0 ? texts : (await page.innerText('body')).split(/\n+/))
      await expect.poll(shown, { timeout: PATIENCE }).toEqual(expect.arrayContaining(texts))
      expect(errors).toEqual([])
      snapshots.push(await page.evaluate(snapshotAtRest))
    }
    const library = await page.evaluate(
      () => seen.library + Number(document.querySelector<HTMLElement>('[data-library]')?.dataset.library ?? 0),
    )
    expect(errors).toEqual([])
    return { snapshots, library }
  } finally {
    await page.close()
  }
}
