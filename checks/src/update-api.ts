// Rewrites the committed API reports from the build.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { ENTRIES, reportOf } from './api-report.js'

for (const { dir, entry, report } of ENTRIES) {
  mkdirSync(dirname(report), { recursive: true })
  writeFileSync(report, await reportOf(dir, entry))
}
