import { type Browser, chromium } from 'playwright-core'
import which from 'which'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

export function chromiumPath(): string {
  const setting = process.env.CHROMIUM_PATH
  const path = (setting ? [setting] : NAMES).map((name) => which.sync(name, { nothrow: true })).find(Boolean)
  if (path) return path
  throw new Error(
    setting
      ? `CHROMIUM_PATH is ${setting}, which is not a program. Set it to Chromium's or Chrome's executable.`
      : `The browser tests need Chromium, and none of ${NAMES.join(', ')} is on PATH. Install it, or set CHROMIUM_PATH.`,
  )
}

export function launchChromium(): Promise<Browser> {
  // Playwright's own flags already turn off background networking, updates and sync.
  return chromium.launch({ executablePath: chromiumPath(), args: ['--disable-gpu', '--disable-quic'] })
}

export type { Browser }
