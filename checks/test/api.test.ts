import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { ENTRIES, reportOf } from '../src/api-report.js'

test.each(ENTRIES.map((each) => [`${basename(each.dir)}/${each.entry}`, each]))(
  'the API of %s is as reported',
  async (_name, { dir, entry, report }) => {
    const advice = 'The API has changed. If no program can break by it, run `pnpm api` and add a changeset'
    expect(await reportOf(dir, entry), advice).toBe(readFileSync(report, 'utf8'))
  },
)
