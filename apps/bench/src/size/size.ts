import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { withScratch } from '@match2/tooling/scratch'
import * as esbuild from 'esbuild'
import * as rolldown from 'rolldown'

/** The most gzipped bytes that CI allows for some imports from `match2`, by each bundler. */
export const SIZE_BUDGETS: Readonly<Record<string, number>> = { 'match2, _': 1600, 'match, _': 1700 }

/** Each bundles and minifies a file. */
export const BUNDLERS = {
  async rolldown(input: string): Promise<string> {
    const { output } = await rolldown.build({ input, write: false, output: { minify: true } })
    return output[0].code
  },
  async esbuild(input: string): Promise<string> {
    const built = await esbuild.build({ entryPoints: [input], bundle: true, minify: true, format: 'esm', write: false })
    return built.outputFiles.map(({ text }) => text).join('')
  },
}

export type Bundler = keyof typeof BUNDLERS

/** The code that some imports add to a program. */
export function bundleOf(names: string, from: string, bundler: Bundler): Promise<string> {
  return withScratch({ 'entry.js': `export { ${names} } from '${from}'` }, (dir) =>
    BUNDLERS[bundler](join(dir, 'entry.js')),
  )
}

/** The bytes of that code, gzipped. */
export async function sizeOf(...given: Parameters<typeof bundleOf>): Promise<number> {
  return gzipSync(await bundleOf(...given), { level: 9 }).length
}
