import type { Contender } from './contender.js'
import { nestedSwitch, withCases } from './forms.js'
import type { Table } from './source.js'

/**
 * An engine makes `value[key]` fast while it has seen one key, which no real program keeps to. So `use` first runs
 * the contender's library on four other keys, with objects of their own shapes.
 */
export const afterOtherKeys = (use: string): string => `
  for (const key of ['_tag', 'kind', 'status', 'role']) {
    const values = ['On', 'Off', 'Idle'].map((tag) => ({ [key]: tag, [key + tag]: 1 }))
    const use = ${use}
    for (let at = 0; at < 5000; at++) use(...[0, 1, 2, 3, 4, 5].slice(0, Math.max(use.length, 3)).map((shift) => values[(at >> shift) % 3]))
  }`

const suffix = (t: Table): string => ['', '2'][t.parameters.length - 1] ?? 'N'
const by = (t: Table): string => `.by(${JSON.stringify(t.path.length > 1 ? t.path : t.path[0])})`
const otherCases = (t: Table): string => `.by(key).with(${t.parameters.map(() => "'On'")}, () => 1).otherwise(() => 0)`

export const byHand = (t: Table): string => `${t.objects()}\n${nestedSwitch(t)}`

export const built = (t: Table): string => `import { matcher${suffix(t)} as start } from 'match2'
  ${afterOtherKeys(`start()${otherCases(t)}`)}
  ${t.objects()}
  const dispatch = start()${by(t)}${withCases(t)}.exhaustive()`

const inline = (t: Table): string => `import { match${suffix(t)} as start } from 'match2'
  ${afterOtherKeys(`(${t.parameters}) => start(${t.parameters})${otherCases(t)}`)}
  ${t.objects()}
  const dispatch = (${t.parameters}) => start(${t.parameters})${by(t)}${withCases(t)}.exhaustive()`

const effectMatch = (t: Table): string => `import * as Match from 'effect/Match'
  ${afterOtherKeys('Match.type().pipe(Match.discriminatorsExhaustive(key)({ On: () => 1, Off: () => 0, Idle: () => 0 }))')}
  ${t.objects()}
  const dispatch = Match.type().pipe(Match.discriminatorsExhaustive('${t.path}')({
    ${t.each((place) => `${t.tag(place)}: (a) => ${t.result(place)},`)}
  }))`

function tsPattern(t: Table): string {
  const all = (items: readonly string[]): string => (items.length > 1 ? `[${items}]` : `${items}`)
  const pattern = (cell: number[]): string => all(cell.map((place) => `{ ${t.tagProperty(place)} }`))
  return `import { match } from 'ts-pattern'
    ${t.objects()}
    const dispatch = (${t.parameters}) => match(${all(t.parameters)})
      ${t.cells((cell) => `.with(${pattern(cell)}, (${all(t.parameters)}) => ${t.result(...cell)})`)}
      .exhaustive()`
}

const TYPE = { path: ['type'] }
const RARE = { path: ['species'] }
const PATH = { path: ['meta', 'kind'] }

/** One, two and three values, tagged as most programs tag them. A `switch` takes the same time by any one key. */
export const BY_KEY = [
  { name: 'nested switch by type', group: 'by hand', ...TYPE, source: byHand },
  { name: 'matcher2 by type', group: 'ours', ...TYPE, source: built },
  { name: 'match2 by type, inline', group: 'ours', ...TYPE, source: inline },
  { name: 'matcher2 by a rare key', group: 'ours', ...RARE, source: built },
  { name: 'nested switch by a path', group: 'by hand', ...PATH, source: byHand },
  { name: 'matcher2 by a path', group: 'ours', ...PATH, source: built },

  { name: 'switch by type', group: 'by hand', values: 1, ...TYPE, source: byHand },
  { name: 'matcher by type', group: 'ours', values: 1, ...TYPE, source: built },
  { name: 'matcher by a rare key', group: 'ours', values: 1, ...RARE, source: built },
  { name: 'match by type, inline', group: 'ours', values: 1, ...TYPE, source: inline },
  { name: 'Effect Match by type', group: 'library', values: 1, ...TYPE, source: effectMatch },
  { name: 'ts-pattern by type', group: 'library', values: 1, ...TYPE, source: tsPattern },
  { name: 'switch by a path', group: 'by hand', values: 1, ...PATH, source: byHand },
  { name: 'matcher by a path', group: 'ours', values: 1, ...PATH, source: built },
  { name: 'switch by type, twenty in a process', group: 'by hand', values: 1, copies: 20, ...TYPE, source: byHand },
  { name: 'matcher by type, twenty in a process', group: 'ours', values: 1, copies: 20, ...TYPE, source: built },

  { name: 'three switches by type', group: 'by hand', values: 3, ...TYPE, source: byHand },
  { name: 'matcherN by type', group: 'ours', values: 3, ...TYPE, source: built },
  { name: 'matchN by type, inline', group: 'ours', values: 3, ...TYPE, source: inline },
  { name: 'ts-pattern by type, on a triple', group: 'library', values: 3, ...TYPE, source: tsPattern },
] as const satisfies readonly Contender[]
