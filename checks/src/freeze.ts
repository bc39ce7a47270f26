// `pnpm freeze` copies today's programs to `released/<version>`, where every later build must keep them working.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compileIn } from '@match2/tooling/compile'
import { type Files, readFiles, withScratch, writeFiles } from '@match2/tooling/scratch'
import { PROGRAMS } from './manual.js'
import { NEXT_BLOCK, OPTIONS, RELEASED } from './released.js'
import { typePromises } from './type-promises.js'
import { ROOT } from './workspace.js'

const { version }: { version: string } = JSON.parse(readFileSync(join(ROOT, 'packages/match2/package.json'), 'utf8'))
const target = join(RELEASED, version)
if (existsSync(target)) throw new Error(`The programs of ${version} are frozen already. Version the next release first`)

function emittedLibrary(): Promise<Files> {
  return withScratch(readFiles(join(ROOT, 'checks/library'), /\.ts$/), async (dir) => {
    const { output } = await compileIn(dir, '5.9', { ...OPTIONS, noEmit: false, declaration: true, outDir: 'out' })
    if (output) throw new Error(`The library does not compile:\n${output}`)
    return { ...readFiles(join(dir, 'out'), /^library\./), ...readFiles(dir, /^user\.ts$/) }
  })
}

writeFiles(join(target, 'library'), await emittedLibrary())
writeFiles(join(target, 'demo'), readFiles(join(ROOT, 'apps/demo/src'), /^(scenarios\/.*\.tsx?|tour\/readmes\.ts)$/))
writeFiles(
  join(target, 'manual'),
  Object.fromEntries(PROGRAMS.map(({ file, blocks }) => [file, `${blocks.join(NEXT_BLOCK)}\n`])),
)
writeFiles(join(target, 'types'), typePromises())
console.log(`Froze the programs of ${version}. Commit them, and never edit them.`)
