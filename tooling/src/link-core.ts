import { writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { readFiles } from './scratch.js'

const IMPORT_OF_CORE = /(?<=\b(?:from |import |import\(|require\()['"])@match2\/core(?:\/(\w+))?(?=['"])/g

/**
 * Points the imports of `@match2/core` under `dir` at the copy in its subfolder `core`. With `core` as `'lib'`, the
 * `'@match2/core/internal'` in `pairs/steps.d.ts` becomes `'./../lib/internal.js'`.
 */
export function linkCore(dir: string, core: string): void {
  for (const [name, text] of Object.entries(readFiles(dir, /\.(js|d\.ts)$/))) {
    const relative = (_specifier: string, entry = 'index'): string =>
      `./${posix.relative(posix.dirname(name), `${core}/${entry}.js`)}`
    writeFileSync(join(dir, name), text.replace(IMPORT_OF_CORE, relative))
  }
}
