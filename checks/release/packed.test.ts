import { join } from 'node:path'
import { withScratch } from '@match2/tooling'
import { expect, test } from 'vitest'
import { deadLinksIn } from '../src/installed-links.js'
import { problemsIn } from '../src/lint-tarball.js'
import { run } from '../src/run.js'
import { LIBRARIES, PACKAGES } from '../src/workspace.js'

test.each(Object.keys(PACKAGES))(
  '%s is clean to publint and attw, ships only what is needed, and has no dead link',
  (name) =>
    withScratch({}, async (scratch) => {
      const tarball = join(scratch, 'packed.tgz')
      const packed = JSON.parse(await run(PACKAGES[name], ['pnpm', 'pack', '--json', '--out', tarball]))
      expect(await problemsIn(tarball, name)).toEqual([])

      const paths = packed.files.map(({ path }) => path)
      expect(paths).toEqual(expect.arrayContaining(['LICENSE', 'README.md']))
      const needed =
        /^(LICENSE|README\.md|CHANGELOG\.md|(dist\/cjs\/)?package\.json|dist\/.*\.(js|d\.ts(\.map)?)|src\/.*\.ts|docs\/.*|llms\.txt)$/
      expect(paths.filter((path) => !needed.test(path) || /test|fixture/.test(path))).toEqual([])
      if (LIBRARIES.includes(name)) expect(paths).toContain('dist/esm/index.d.ts.map')
      if (name === 'match2') expect(paths).toEqual(expect.arrayContaining(['llms.txt', 'docs/getting-started.md']))

      await run(scratch, ['tar', '-xzf', tarball])
      expect(deadLinksIn(join(scratch, 'package'))).toEqual([])
    }),
)
