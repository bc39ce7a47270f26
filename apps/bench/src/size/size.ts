import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { withScratch } from '@match2/tooling/scratch'
import { build } from 'rolldown'

/** The most gzipped bytes that CI allows for `match2` and `_`. */
export const SIZE_BUDGET = 1500

/** The bytes that some imports add to a program: bundled, minified and gzipped. */
export function sizeOf(names: string, from: string): Promise<number> {
  return withScratch({ 'entry.js': `export { ${names} } from '${from}'` }, async (dir) => {
    const { output } = await build({ input: join(dir, 'entry.js'), write: false, output: { minify: true } })
    return gzipSync(output[0].code, { level: 9 }).length
  })
}
