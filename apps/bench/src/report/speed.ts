import { cpus } from 'node:os'
import type { Contender } from '../run-time/contender.js'
import { CONTENDERS } from '../run-time/contenders.js'
import { PAIRS } from '../run-time/pairs.js'
import { race, type Settings } from '../run-time/race.js'
import { chartOf } from './chart.js'
import { figure, table } from './markdown.js'
import { RATIOS, type Ratio, verdict } from './ratios.js'

const SIZES = [4, 16]
const HEADS = SIZES.map((size) => `${size} tags`)
const SETTINGS = { calls: 65_536, rounds: 7, milliseconds: 250 }
/** Three values of 16 tags would be 4,096 cases, which nobody writes. */
const MOST_CASES = 256

type Times = ReadonlyMap<string, number>

/** From the command line: a regular expression for the names of contenders, and a number of rounds. */
export interface Choice {
  readonly only?: string | undefined
  readonly rounds?: string | undefined
}

/** NaN for a contender that did not run. */
function timeOf(times: Times, name: string): number {
  const libraries = PAIRS.filter(({ group }) => group === 'library')
  if (name === 'fastest library on pairs') return Math.min(...libraries.map((library) => timeOf(times, library.name)))
  return times.get(name) ?? Number.NaN
}

function ratioTable(results: readonly Times[], note: (ratio: Ratio, at: number, measured: number) => string): string {
  const rows = RATIOS.map((ratio) => [
    ratio.label,
    ...results.map((times, at) => {
      const measured = timeOf(times, ratio.over) / timeOf(times, ratio.under)
      return Number.isNaN(measured) ? '' : `${figure(measured)}x${note(ratio, at, measured)}`
    }),
  ])
  return table(
    ['Ratio', ...HEADS],
    rows.filter((cells) => cells.slice(1).some(Boolean)),
  )
}

function timeTables(results: readonly Times[], contenders: readonly Contender[]): string[] {
  return ['One value', 'Pairs', 'Three values'].flatMap((title, at) => {
    const rows = contenders
      .filter(({ values = 2 }) => values === at + 1)
      .map(({ name, group }) => [
        group === 'ours' ? `**${name}**` : name,
        ...results.map((times) => (times.has(name) ? figure(timeOf(times, name)) : '')),
      ])
    return rows.length > 0 ? [table([`${title}, nanoseconds a call`, ...HEADS], rows)] : []
  })
}

/** `text` and `chart` hold measurements alone. `aims` sets the ratios beside what we aim for. */
export function describeSpeed(
  results: readonly Times[],
  contenders: readonly Contender[],
): Record<'text' | 'aims' | 'chart', string> {
  const charted = contenders.filter(
    ({ name, values = 2, path }) => values === 2 && (!path || name.endsWith('compiled')) && !/JSON|twenty/.test(name),
  )
  return {
    text: [
      `Measured on Node ${process.versions.node}, ${cpus().length} cores, ${cpus()[0]?.model.trim()}.`,
      ratioTable(results, () => ''),
      ...timeTables(results, contenders),
    ].join('\n\n'),
    aims: ratioTable(results, verdict),
    chart: chartOf(
      results.flatMap((times, at) =>
        charted.map(({ name, group }) => ({ name, group, table: HEADS[at] ?? '', nanoseconds: timeOf(times, name) })),
      ),
    ),
  }
}

export function settingsFor(choice: Choice): Settings {
  const rounds = Number(choice.rounds ?? SETTINGS.rounds)
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error(`--rounds takes a count, not "${choice.rounds}"`)
  return { ...SETTINGS, rounds }
}

export async function speedReport(choice: Choice): Promise<ReturnType<typeof describeSpeed>> {
  const chosen: Contender[] = CONTENDERS.filter(({ name }) => new RegExp(choice.only ?? '').test(name))
  if (chosen.length === 0) throw new Error(`No contender's name fits /${choice.only}/`)
  const settings = settingsFor(choice)

  const results: Times[] = []
  for (const size of SIZES) {
    const entrants = chosen.filter(({ values = 2 }) => size ** values <= MOST_CASES)
    results.push(await race(entrants, size, settings))
  }
  return describeSpeed(results, chosen)
}
