import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { blocksOf } from './blocks.js'
import { ROOT } from './workspace.js'

export interface Page {
  readonly file: string
  /** Its path from the root of the repository. */
  readonly name: string
  readonly text: string
}

const inFolder = (folder: string): string[] => readdirSync(join(ROOT, folder)).map((name) => join(folder, name))

/** Every page that users read. */
export const PAGES: Page[] = [
  'README.md',
  'CONTRIBUTING.md',
  ...inFolder('packages').map((dir) => join(dir, 'README.md')),
  ...inFolder('docs').filter((name) => name.endsWith('.md')),
].map((path) => {
  const file = join(ROOT, path)
  return { file, name: relative(ROOT, file), text: readFileSync(file, 'utf8') }
})

/** The TypeScript blocks of each page that has some. */
export const PROGRAMS: { name: string; blocks: string[] }[] = PAGES.map(({ name, text }) => ({
  name,
  blocks: blocksOf(text),
})).filter(({ blocks }) => blocks.length > 0)

export function fileNameOf(page: string): string {
  return `${page.replace(/\W+/g, '-')}.ts`
}
