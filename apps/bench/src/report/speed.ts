import { cpus } from 'node:os'
import { CONTENDERS, type ContenderName } from '../run-time/contenders.js'
import { race } from '../run-time/race.js'
import { chartOf } from './chart.js'
import { figure, table } from './markdown.js'

const SIZES = [4, 16]
const SETTINGS = { pairs: 65_536, rounds: 13, milliseconds: 250 }

type Times = ReadonlyMap<string, number>

/** Each gives one contender's time over another's, and its bound at each size. */
const TARGETS: readonly [
  label: string,
  over: ContenderName | 'fastest library',
  under: ContenderName,
  bound: 'most' | 'least',
  ...at: number[],
][] = [
  ['`matcher2`, time against the nested switch', 'matcher2', 'nested switch', 'most', 1.8, 1.5],
  ['`matcher2`, speed against the fastest library', 'fastest library', 'matcher2', 'least', 1, 1],
  ['Inline `match2`, speed against ts-pattern on a tuple', 'ts-pattern, on a tuple', 'match2, inline', 'least', 25, 12],
  ['`matcher2` by `fromClasses`, time against the visitor', 'matcher2 by fromClasses', 'visitor', 'most', 2.5, 1.5],
  ['The same, speed against typed-function', 'typed-function', 'matcher2 by fromClasses', 'least', 2, 2],
  [
    '`multimethod`, time against `matcher2` by `fromClasses`',
    'multimethod',
    'matcher2 by fromClasses',
    'most',
    1.5,
    1.5,
  ],
]

function timeOf(times: Times, name: string): number {
  const libraries = CONTENDERS.filter(({ group }) => group === 'library')
  if (name === 'fastest library') return Math.min(...libraries.map((library) => timeOf(times, library.name)))
  return times.get(name) ?? Number.NaN
}

export async function speedReport(): Promise<{ text: string; chart: string }> {
  const results: Times[] = []
  for (const size of SIZES) results.push(await race(CONTENDERS, size, SETTINGS))
  const heads = SIZES.map((size) => `${size} by ${size}`)

  const times = CONTENDERS.map(({ name, group }) => [
    group === 'ours' ? `**${name}**` : name,
    ...results.map((each) => figure(timeOf(each, name))),
  ])
  const ratios = TARGETS.map(([label, over, under, bound, ...limits]) => [
    label,
    ...results.map((each, at) => {
      const ratio = timeOf(each, over) / timeOf(each, under)
      const limit = limits[at] ?? Number.NaN
      const met = bound === 'most' ? ratio <= limit : ratio >= limit
      return `${figure(ratio)}x (aim: at ${bound} ${limit}x${met ? '' : ', **missed**'})`
    }),
  ])
  const charted = CONTENDERS.filter(({ name }) => !/JSON|twenty/.test(name))
  return {
    text: [
      `Measured on Node ${process.versions.node}, ${cpus().length} cores, ${cpus()[0]?.model.trim()}.`,
      table(['Ratio', ...heads], ratios),
      table(['Nanoseconds a call', ...heads], times),
    ].join('\n\n'),
    chart: chartOf(
      results.flatMap((each, at) =>
        charted.map(({ name, group }) => ({ name, group, table: heads[at] ?? '', nanoseconds: timeOf(each, name) })),
      ),
    ),
  }
}
