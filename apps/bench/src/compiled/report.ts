import { gzipSync } from 'node:zlib'
import { minifySync } from 'rolldown/utils'
import { figure, table } from '../report/markdown.js'
import { withCases } from '../run-time/forms.js'
import { Table } from '../run-time/source.js'
import { compiled } from './compiled.js'

const ROUNDS = 9

function fileOf(matches: number, steps: (copy: number) => string): string {
  const functions = Array.from(
    { length: matches },
    (_item, copy) => `export const f${copy} = (a, b) => match2(a, b).by('type')${steps(copy)}.exhaustive()`,
  )
  return `import { _, match2 } from 'match2'\n${functions.join('\n')}`
}

const full = (matches: number, size: number): string => fileOf(matches, (copy) => withCases(new Table(size, copy)))

/** A row and a column for each tag: the cases grow with the tags, and the pairs that they cover with the square. */
const rowsAndColumns = (tags: number): string =>
  fileOf(1, () =>
    Array.from(
      { length: tags },
      (_item, at) => `.with('L${at}', _, (a) => a.n${at}).with(_, 'R${at}', () => ${at})`,
    ).join(''),
  )

function fastest(run: () => void): number {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now()
    run()
    return performance.now() - start
  })
  return Math.min(...times)
}

function bytesOf(code: string): string {
  const minified = minifySync('file.js', code, { module: true }).code
  return `${Buffer.byteLength(minified).toLocaleString('en')} (${gzipSync(minified).length.toLocaleString('en')})`
}

/** What the build plug-in costs a file, in time and in bytes. */
export function pluginReport(): string {
  const files = Object.entries({
    '1 match, 4 by 4': full(1, 4),
    '10 such matches': full(10, 4),
    '100 such matches': full(100, 4),
    '1,000 such matches': full(1000, 4),
    '1 match, 16 by 16': full(1, 16),
    '16 rows and 16 columns, with `_`': rowsAndColumns(16),
    '160 rows and 160 columns': rowsAndColumns(160),
  })
  // The engine optimises the plug-in before any file is timed.
  fastest(() => compiled(full(100, 4)))
  return table(
    ['File', 'Compile, ms', 'Minified bytes (gzipped), before', 'After'],
    files.map(([name, code]) => [name, figure(fastest(() => compiled(code))), bytesOf(code), bytesOf(compiled(code))]),
  )
}
