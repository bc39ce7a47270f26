import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Plugin } from 'vite'
import { excerpt } from './excerpt.js'
import { highlight } from './highlight.js'
import type { Listing } from './listing.js'

/** Makes `import listing from './module.ts?names=a,b&listing'` give the source of `a` and `b`, as a `Listing`. */
export function listings(): Plugin {
  return {
    name: 'listings',
    enforce: 'pre',
    async load(id) {
      const [path, search] = id.split('?')
      const query = new URLSearchParams(search)
      if (!path || !query.has('listing')) return undefined
      this.addWatchFile(path)
      const source = (await readFile(path, 'utf8')).replaceAll('\r\n', '\n')
      const chosen = excerpt(path, source, query.get('names')?.split(',') ?? [])
      const listing: Listing = {
        file: basename(path),
        lines: await highlight(chosen, path.endsWith('x') ? 'tsx' : 'ts'),
      }
      return `export default ${JSON.stringify(listing)}`
    },
  }
}
