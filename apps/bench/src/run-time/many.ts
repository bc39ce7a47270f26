import { compiled } from '../compiled/compiled.js'
import { afterOtherKeys, built as builtOnValues, byHand as byHandOnValues } from './by-key.js'
import type { Contender } from './contender.js'
import { switchesFrom } from './forms.js'
import { Table } from './source.js'

/** The first is one of the keys that the library spells out, and the others are not. */
const KEYS = ['type', 'status', 'mode', 'role']

/** A full table over several keys of one value. All values have one shape, which is the best case for a `switch`. */
class KeysTable {
  readonly keys: readonly string[]
  private readonly table: Table

  constructor({ size }: Table, count: number) {
    this.keys = KEYS.slice(0, count)
    this.table = new Table(size, 0, { values: count })
  }

  objects(): string {
    return `const makers = [${this.table.cells((cell) => `(n) => ({ ${this.fields(cell)}, n }),`)}]`
  }

  /** The steps from `.by` on. */
  steps(): string {
    const cases = this.table.cells((cell) => `.with(${this.tags(cell)}, (a) => ${this.result(cell)})`)
    return `.by(${this.keys.map((key) => `'${key}'`)})${cases}.exhaustive()`
  }

  patterns(): string {
    return this.table.cells((cell) => `.with({ ${this.fields(cell)} }, (a) => ${this.result(cell)})`)
  }

  switches(start: number[] = []): string {
    const key = this.keys[start.length]
    if (!key) return `return ${this.result(start)}`
    return `switch (a.${key}) { ${this.table.each((place) => `case ${this.tags([place])}: ${this.switches([...start, place])}`)} }`
  }

  private tags(cell: readonly number[]): string[] {
    return cell.map((place) => `'${this.table.tag(place)}'`)
  }

  private fields(cell: readonly number[]): string {
    return this.tags(cell)
      .map((tag, at) => `${this.keys[at]}: ${tag}`)
      .join()
  }

  private result(cell: readonly number[]): string {
    return `a.n + ${cell.reduce((sum, place) => sum * this.table.size + place)}`
  }
}

const OTHER_CASES = ".by(key, key + 'On').with('On', 1, () => 1).otherwise(() => 0)"

const byHand = (t: KeysTable): string => `${t.objects()}\nconst dispatch = (a) => { ${t.switches()} }`

const built = (t: KeysTable): string => `import { matcher } from 'match2'
  ${afterOtherKeys(`matcher()${OTHER_CASES}`)}
  ${t.objects()}
  const dispatch = matcher()${t.steps()}`

const inline = (t: KeysTable): string => `import { match } from 'match2'
  ${afterOtherKeys(`(a) => match(a)${OTHER_CASES}`)}
  ${t.objects()}
  const dispatch = (a) => match(a)${t.steps()}`

const afterPlugin = (t: KeysTable): string =>
  compiled(`import { match } from 'match2'\n${t.objects()}\nconst dispatch = (a) => match(a)${t.steps()}`)

const tsPattern = (t: KeysTable): string => `import { match } from 'ts-pattern'
  ${t.objects()}
  const dispatch = (a) => match(a)${t.patterns()}.exhaustive()`

/** In one function, the switches on six values are too long for the engine to optimise. */
function splitByFirst(t: Table): string {
  const rest = (place: number): string => `const from${place} = (${t.parameters}) => { ${switchesFrom(t, [place])} }`
  const first = (place: number): string => `case '${t.tag(place)}': return from${place}(${t.parameters})`
  return `${t.objects()}\n${t.each(rest)}\nconst dispatch = (${t.parameters}) => { switch (a.type) { ${t.each(first)} } }`
}

/** Contenders that do one job. The first is written by hand, and the others are measured against it. */
export type Heat = readonly (Contender & { readonly aim?: number })[]

function onValues(values: number, aim?: number): Heat {
  const subject = { values, path: ['type'] }
  return [
    {
      name: `switches on ${values} values`,
      group: 'by hand',
      ...subject,
      source: values > 4 ? splitByFirst : byHandOnValues,
    },
    { name: `matcherN on ${values} values`, group: 'ours', ...subject, source: builtOnValues, ...(aim && { aim }) },
  ]
}

function onKeys(name: string, count: number, group: Contender['group'], write: (t: KeysTable) => string): Contender {
  return { name: name.replace('#', `${count} keys`), group, values: 1, source: (t) => write(new KeysTable(t, count)) }
}

/** More values, and several keys of one value, with this many tags each. */
export const MANY_TAGS = 3

export const HEATS: readonly Heat[] = [
  onValues(4, 2),
  onValues(6),
  [onKeys('switches on #', 4, 'by hand', byHand), { ...onKeys('matcher on #', 4, 'ours', built), aim: 2.5 }],
  [
    onKeys('switches on #', 2, 'by hand', byHand),
    onKeys('matcher on #', 2, 'ours', built),
    onKeys('match on #, inline', 2, 'ours', inline),
    { ...onKeys('match on #, compiled', 2, 'ours', afterPlugin), aim: 1.3 },
    onKeys('ts-pattern on #', 2, 'library', tsPattern),
  ],
]
