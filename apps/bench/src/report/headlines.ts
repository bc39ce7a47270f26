// The figures of the manual and of the README are made from the record of the last run.
import { readFileSync } from 'node:fs'
import { table, withSection } from './markdown.js'

export const RECORD: URL = new URL('../../RESULTS.md', import.meta.url)
export const MANUAL: URL = new URL('../../../../docs/performance.md', import.meta.url)
const README = new URL('../../../../README.md', import.meta.url)

/** What the manual calls a ratio, and the start of its row in the record. */
const RATIOS = {
  compiled: ['`match2` with the plug-in, time against a nested `switch`', '`match2` by `type` with the build plug-in'],
  inline: ['The same without the plug-in', '`match2` by `type` without the plug-in'],
  built: ['`matcher2` by `type`, time against a nested `switch`', 'The same, by `type`'],
  path: ['The same by a path', 'The same, by a path'],
  classes: ['`matcher2` by `fromClasses`, time against a visitor', '`matcher2` by `fromClasses`'],
  libraries: ['`matcher2`, speed against the fastest of five other libraries', '`matcher2`, speed against the fastest'],
  effect: ["`matcher`, speed against Effect's `Match`", '`matcher` by `type`, speed against Effect'],
  tsPattern: ['`match2` without the plug-in, speed against ts-pattern on a tuple', 'Inline `match2`, speed against'],
} as const

const TYPES = [
  '10 by 10, all 100 pairs',
  '4 keys of a shipment',
  '4 keys of a webhook',
  '3 keys of ESTree',
  '`.cases` on 300',
]
const SIZES = ['`{ match2, _ }`', '`{ matcher2, _ }`', '`{ fromClasses }`', '`{ match }` from `ts-pattern`']

/** The cells of the first row that starts so. */
function rowOf(record: string, start: string): string[] {
  const row = record.split('\n').find((line) => line.startsWith(`| ${start}`))
  if (!row) throw new Error(`The record has no row "${start}"`)
  return row.slice(2, -2).split(' | ')
}

const numberIn = (cell = ''): number => Number.parseFloat(cell.replaceAll(',', ''))
const short = (value: number): string => value.toLocaleString('en', { maximumFractionDigits: value < 5 ? 1 : 0 })

function rangeOf(record: string, ratio: keyof typeof RATIOS): string {
  const values = rowOf(record, RATIOS[ratio][1]).slice(1).map(numberIn)
  return [...new Set(values.sort((a, b) => a - b).map(short))].join(' to ')
}

function readmeFigures(record: string): string {
  const [, ours, , theirs] = rowOf(record, TYPES[0] as string)
  const bytes = numberIn(rowOf(record, SIZES[0] as string)[1])
  return `- Inline \`match2\` takes ${rangeOf(record, 'compiled')} times as long as a hand-written nested \`switch\` with the build plug-in, and ${rangeOf(record, 'inline')} times
  without it, at 4 and 16 tags a side. Even then it is ${rangeOf(record, 'tsPattern')} times as fast as ts-pattern on a tuple.
- A built \`matcher2\` needs no plug-in. It takes ${rangeOf(record, 'built')} times a \`switch\` by \`type\`, and ${rangeOf(record, 'path')} by a path. It is ${rangeOf(record, 'libraries')} times as
  fast as the fastest of five other libraries.
- A full 10 by 10 match costs the type checker ${short(numberIn(ours) / 1e3)} thousand instantiations, where ts-pattern costs ${short(numberIn(theirs) / 1e6)} million.
- \`match2\` and \`_\` add ${short(bytes / 1000)} kB to a bundle, gzipped.`
}

/** Each page that quotes the record, with the text that it should have. */
export function pagesFrom(record: string): [URL, string][] {
  const ratios = Object.values(RATIOS).map(([label, start]) => [label, ...rowOf(record, start).slice(1)])
  const types = TYPES.map((start) => rowOf(record, start).filter((_cell, at) => at !== 2))
  const sections = {
    ratios: `${table(['Ratio', '4 tags', '16 tags'], ratios)}\n\n${/^Measured on .*/m.exec(record)?.[0]}`,
    types: table(['Match', 'match2', 'ts-pattern'], types),
    size: table(
      ['Import', 'Bytes'],
      SIZES.map((start) => rowOf(record, start).slice(0, 2)),
    ),
  }
  const manual = Object.entries(sections).reduce(
    (page, [name, text]) => withSection(page, name, text),
    readFileSync(MANUAL, 'utf8'),
  )
  return [
    [MANUAL, manual],
    [README, withSection(readFileSync(README, 'utf8'), 'figures', readmeFigures(record))],
  ]
}
