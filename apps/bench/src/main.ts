// `pnpm bench [section…] [--write]` prints the figures. With `--write` it also records them, and updates the pages that quote them.
// `pnpm bench speed --only <regular expression> --rounds 3` races just the contenders whose names fit.
import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { pluginReport } from './compiled/report.js'
import { MANUAL, pagesFrom, RECORD } from './report/headlines.js'
import { manyReport } from './report/many.js'
import { withSection } from './report/markdown.js'
import { buildReport, depthReport, limitsReport, sizeReport, typesReport } from './report/sections.js'
import { speedReport } from './report/speed.js'

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, only: { type: 'string' }, rounds: { type: 'string' } },
  allowPositionals: true,
})
if (values.write && (values.only ?? values.rounds))
  throw new Error('--write takes a full run: leave out --only and --rounds')

async function speed(): Promise<string> {
  const { text, aims, chart } = await speedReport(values)
  if (values.write) writeFileSync(new URL('performance.svg', MANUAL), chart)
  console.log(`${aims}\n`)
  return text
}

async function many(): Promise<string> {
  const { text, aims } = await manyReport(values)
  console.log(`${aims}\n`)
  return text
}

const sections = {
  speed,
  many,
  plugin: pluginReport,
  build: buildReport,
  depth: depthReport,
  types: typesReport,
  limits: limitsReport,
  size: sizeReport,
}

const unknown = positionals.find((name) => !Object.hasOwn(sections, name))
if (unknown) throw new Error(`There is no section "${unknown}". Choose from: ${Object.keys(sections).join(', ')}`)

for (const [name, measure] of Object.entries(sections)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue
  console.log(`\nMeasuring ${name}…\n`)
  const text = await measure()
  console.log(text)
  if (values.write) writeFileSync(RECORD, withSection(readFileSync(RECORD, 'utf8'), name, text))
}

if (values.write) for (const [page, text] of pagesFrom(readFileSync(RECORD, 'utf8'))) writeFileSync(page, text)
