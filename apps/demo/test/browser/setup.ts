import { existsSync } from 'node:fs'
import { findChromium } from './chromium.js'

/** Fails once and early, not in every test. */
export default function setup() {
  findChromium()
  if (!existsSync('dist/index.html')) throw new Error('The page is not built. Run `pnpm test:browser` at the root.')
}
