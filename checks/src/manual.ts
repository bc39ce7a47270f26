import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { checkedBlocksOf } from './blocks.js'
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
  'apps/bench/RESULTS.md',
  ...inFolder('packages').map((dir) => join(dir, 'README.md')),
  ...inFolder('docs').filter((name) => name.endsWith('.md')),
].map((path) => {
  const file = join(ROOT, path)
  return { file, name: relative(ROOT, file), text: readFileSync(file, 'utf8') }
})

export interface Program {
  readonly name: string
  /** A file name, with the extension that the blocks need. */
  readonly file: string
  readonly blocks: string[]
}

/** The blocks of a page are one program. A recipe is copied alone, so it is a program of its own. */
export const PROGRAMS: Program[] = PAGES.flatMap(({ name, text }) =>
  name === join('docs', 'recipes.md')
    ? text.split(/^(?=## )/m).map((section) => programOf(`${name}: ${/^#+ (.*)/.exec(section)?.[1]}`, section))
    : [programOf(name, text)],
).filter(({ blocks }) => blocks.length > 0)

function programOf(name: string, markdown: string): Program {
  const blocks = checkedBlocksOf(markdown)
  const extension = ['tsx', 'js'].find((each) => blocks.some(({ lang }) => lang === each)) ?? 'ts'
  return { name, file: `${name.replace(/\W+/g, '-')}.${extension}`, blocks: blocks.map(({ value }) => value) }
}
