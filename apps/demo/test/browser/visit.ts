import { launchChromium } from '@match2/tooling/chromium'
import type { Browser } from 'playwright-core'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { serve } from './site.js'

/**
 * Gives a test file its `visit`, which opens the folder's page. Every test then also fails on a console error, an
 * uncaught error, a breach of the policy, or a request that leaves the site's path.
 */
export function visitsTo(folder) {
  let browser: Browser
  let site: Awaited<ReturnType<typeof serve>>
  const problems = []

  beforeAll(async () => {
    site = await serve(folder)
    browser = await launchChromium()
  })
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close()
    expect(problems.splice(0)).toEqual([])
  })
  afterAll(async () => {
    await browser?.close()
    site?.close()
  })

  // With reduced motion the shapes start paused, so a test sees the same stage however slow the machine is.
  return async function visit(options = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 1200 },
      reducedMotion: 'reduce',
      ...options,
    })
    await context.route(
      (url) => !url.href.startsWith(site.url),
      (route) => {
        problems.push(`Request to ${route.request().url()}`)
        return route.abort()
      },
    )
    const page = await context.newPage()
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()))
    await page.addInitScript(() =>
      // An attempt at eval that is caught would leave no other trace.
      addEventListener('securitypolicyviolation', (event) => console.error(`Policy refused ${event.blockedURI}`)),
    )
    await page.goto(site.url)
    await page.locator('main').waitFor()
    await page.evaluate(() => document.fonts.ready)
    return { page, requests, problems }
  }
}
