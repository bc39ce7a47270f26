import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'

/** Puts the manual's pages beside the page as plain text, unless `VITE_MANUAL` names a site that has them. */
export function manual(folder: string): Plugin {
  let pages = new Map<string, string>()
  // The byte order mark tells a browser the encoding, which a static host may not.
  const textOf = (file: string): string => `\uFEFF${readFileSync(join(folder, file), 'utf8')}`
  return {
    name: 'manual',
    configResolved({ env }) {
      const files = env.VITE_MANUAL ? [] : readdirSync(folder).filter((file) => file.endsWith('.md'))
      // Some browsers download a .md file, where all show a .txt.
      pages = new Map(files.map((file) => [`manual/${file.replace(/md$/, 'txt')}`, file]))
    },
    configureServer({ middlewares }) {
      middlewares.use(({ url = '' }, response, next) => {
        const file = pages.get(url.slice(1))
        if (file) response.setHeader('Content-Type', 'text/plain').end(textOf(file))
        else next()
      })
    },
    generateBundle() {
      for (const [fileName, file] of pages) this.emitFile({ type: 'asset', fileName, source: textOf(file) })
    },
  }
}
