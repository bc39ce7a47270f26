import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { withScratch } from '@match2/tooling'
import match2 from '@match2/unplugin/rolldown'
import { build } from 'rolldown'
import { expect, test } from 'vitest'
import { runnable } from '../src/blocks.js'
import { PROGRAMS } from '../src/manual.js'

const programs = PROGRAMS.map(({ name, file, blocks }) => ({ name, file, code: runnable(blocks) })).filter(({ code }) =>
  /\bmatch[2N]?\b.* from '(match2|@match2\/core)'/.test(code),
)

test.each(programs)('the blocks of $name give what they claim when compiled', ({ name, file, code }) =>
  withScratch({ [file]: code }, async (dir) => {
    const { output } = await build({
      input: join(dir, file),
      external: (id) => !id.startsWith(dir),
      treeshake: false,
      plugins: [match2()],
      output: { file: join(dir, 'page.js') },
    })
    // Some pages show only matches that are left open, but the README leads with a closed one.
    if (name === 'README.md') expect(output[0].code).toContain('m2$tag0')
    const { status, stderr } = spawnSync(process.execPath, ['page.js'], { cwd: dir, encoding: 'utf8' })
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  }),
)
