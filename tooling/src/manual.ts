// The manual as it stands outside the repository: in the package, and on the site.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** Code, which stays as it is, or a link. */
const LINK = /```[\s\S]*?```|`[^`\n]*`|\[((?:[^\]`]|`[^`]*`)*)\]\(([^)#\s]*)(#[^)\s]*)?\)/g

/** The name in the manual's own folder of each of its files, by its path in the repository. */
const NAMES = new Map([
  ['README.md', 'index.md'],
  ['CONTRIBUTING.md', 'contributing.md'],
  ...readdirSync(join(ROOT, 'docs')).map((name) => [`docs/${name}`, name] as const),
])

export interface Group {
  readonly title: string
  readonly pages: readonly { readonly title: string; readonly name: string; readonly about: string }[]
}

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8')

/** A link to another file of the repository goes to `repository`. With none, it becomes that file's path. */
function relinked(path: string, repository: string | undefined): string {
  return read(path).replace(LINK, (all, text?: string, target = '', anchor = '') => {
    if (text === undefined || !target || /^\w+:/.test(target)) return all
    const linked = posix.join(posix.dirname(path), target)
    if (!existsSync(join(ROOT, linked))) throw new Error(`${path} has a dead link to ${target}`)
    if (NAMES.has(linked)) return `[${text}](${NAMES.get(linked)}${anchor})`
    if (repository) return `[${text}](${repository}/${linked}${anchor})`
    return linked.endsWith(text.replaceAll('`', '')) ? `\`${linked}\`` : `${text} (\`${linked}\` in the repository)`
  })
}

/** The pages and their pictures, for one folder with no link out of it. */
export function manualFiles(repository?: string): Record<string, string | Uint8Array> {
  return Object.fromEntries(
    [...NAMES].map(([path, name]) => [
      name,
      name.endsWith('.md') ? relinked(path, repository) : readFileSync(join(ROOT, path)),
    ]),
  )
}

/** The tables under "Docs" in the README. */
export function contents(): Group[] {
  const section = relinked('README.md', undefined).split('\n## Docs\n')[1] ?? ''
  return (section.match(/(^\|.*\n)+/gm) ?? []).map((table) => {
    const [head, _rule, ...rows] = table
      .trim()
      .split('\n')
      .map((row) => row.split('|').map((cell) => cell.trim()))
    const pages = rows.flatMap(([, links = '', about = '']) =>
      [...links.matchAll(LINK)].map(([, title = '', name = '']) => ({
        title: title.replace(/^from /, 'From '),
        name,
        about,
      })),
    )
    return { title: head?.[1] ?? '', pages }
  })
}

/** The list of pages in the format of llmstxt.org. `pathOf` gives the way from that file to a page. */
export function llmsText(pathOf: (name: string) => string): string {
  const groups = contents().map(({ title, pages }) => {
    const items = pages.map((page) => `- [${page.title}](${pathOf(page.name)}): ${page.about}`)
    return `## ${title}\n\n${items.join('\n')}`
  })
  return `# match2\n\n> ${JSON.parse(read('package.json')).description}\n\n${groups.join('\n\n')}\n`
}
