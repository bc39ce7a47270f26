import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { readFiles, withScratch } from '@match2/tooling'
import { expect, test } from 'vitest'
import { ENTRIES, exportsOf, reportOf } from '../src/api-report.js'
import { PACKAGES } from '../src/workspace.js'

test.each(ENTRIES.map((each) => [`${basename(each.dir)}/${each.entry}`, each]))(
  'the API of %s is as reported',
  async (_name, { dir, entry, report }) => {
    const advice = 'The API has changed. If no program can break by it, run `pnpm api` and add a changeset'
    expect(await reportOf(dir, entry), advice).toBe(readFileSync(report, 'utf8'))
  },
)

test("core's report changes with a public name, and with no private one", async () => {
  const core = PACKAGES['@match2/core']
  const renamed = (names) => {
    const declarations = Object.entries(readFiles(join(core, 'dist/esm'), /\.d\.ts$/))
    const files = Object.fromEntries(
      declarations.map(([name, text]) => [`dist/esm/${name}`, text.replace(names, '$&2')]),
    )
    return withScratch({ ...files, 'package.json': readFileSync(join(core, 'package.json'), 'utf8') }, (dir) =>
      exportsOf(dir, 'index'),
    )
  }
  const report = await exportsOf(core, 'index')
  expect(await renamed(/\b(MatchStart|CaseHandler|Side|AnyAdapter)\b/g)).toBe(report)
  expect(await renamed(/\bTaggedBy\b/g)).not.toBe(report)
})
