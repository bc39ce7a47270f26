// Writes the site to `dist`. `SITE_BASE` is the path that it is served under, and `SITE_REPOSITORY` the address of the sources.
import { execSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { resolve } from 'node:path'
import { llmsText, manualFiles } from '@match2/tooling/manual'
import { writeFiles } from '@match2/tooling/scratch'
import { withHovers } from './hovers.js'

const LESSON = 'getting-started.md'
const files = manualFiles(process.env.SITE_REPOSITORY)

rmSync('pages', { recursive: true, force: true })
writeFiles('pages', { ...files, [LESSON]: withHovers(String(files[LESSON])) })
execSync('vitepress build', { stdio: 'inherit' })

// `llms.txt` leads to the Markdown itself.
writeFiles('dist', {
  ...files,
  'llms.txt': llmsText((name) => name),
  'icon.svg': readFileSync('../demo/src/page/icon.svg'),
})
execSync(`pnpm --dir ../demo exec vite build --emptyOutDir --outDir "${resolve('dist/playground')}"`, {
  stdio: 'inherit',
  env: { ...process.env, VITE_MANUAL: '../' },
})
