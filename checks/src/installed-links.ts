import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { nodesOf } from './blocks.js'

/** What the pages and the declaration maps of an installed package point to, and that package lacks. */
export function deadLinksIn(dir: string): string[] {
  return readdirSync(dir, { recursive: true, encoding: 'utf8' }).flatMap((name) => {
    const file = join(dir, name)
    const targets: string[] = /\.md$|llms\.txt$/.test(name)
      ? nodesOf(readFileSync(file, 'utf8')).flatMap((node) => ('url' in node ? node.url : []))
      : name.endsWith('.d.ts.map')
        ? JSON.parse(readFileSync(file, 'utf8')).sources
        : []
    return targets
      .filter((target) => !/^https?:/.test(target) && !existsSync(join(dirname(file), target.replace(/#.*/, ''))))
      .map((target) => `${name}: ${target}`)
  })
}
