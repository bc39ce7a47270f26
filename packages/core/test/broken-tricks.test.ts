// A later compiler may end a trick of `src/checker`. Each is broken here on purpose, in a copy of the declarations.
import { compile, readFiles } from '@match2/tooling'
import { expect, test } from 'vitest'

/** The file and the type to break, and what the type gives instead. */
const BREAKS = [
  ['constraint', 'Probed', 'never'],
  ['constraint', 'Probed', 'unknown'],
  ['constraint', 'Probed', 'any'],
  ['constraint', 'Probed', 'Type'],
  ['constraint', 'Probe', '{}'],
  ['constraint', 'Waiting', "'known'"],
  ['constraint', 'Split', '{}'],
  ['descent', 'Joined', 'One | Other'],
  ['descent', 'Joined', 'One'],
  ['descent', 'Joined', 'Other'],
  ['descent', 'Joined', 'One extends Other ? Other : Other extends One ? One : One | Other'],
  ['descent', 'IsPairedOff', 'true'],
  ['descent', 'IsPairedOff', 'false'],
  ['checks', 'IsSame', 'true'],
  ['checks', 'IsSame', 'false'],
]

const LINES = `import { type Adapter, match } from './core/index.js'
  type Shape = { _tag: 'Circle'; r: number } | { _tag: 'Dot' }
  declare const shape: Shape
  class Animal { name = '' }
  class Bear extends Animal {}
  class Cub extends Bear {}
  class Box<T> { value?: T }
  class Twin<T> { value?: T }
  class Sink<T> { put?: (value: T) => void }
  class Drain<T> extends Sink<T> { put?: (value: T) => void = undefined }
  declare const Bears: Adapter<{ Bear: Bear }>, Both: Adapter<{ Bear: Bear; Cub: Cub }>
  declare const Twins: Adapter<{ Twin: Twin<unknown> }, never, never, never, unknown, typeof Twin>
  declare const Drains: Adapter<{ Drain: Drain<unknown> }, never, never, never, unknown, typeof Drain>
  const size = match(shape).with('Circle', ({ r }) => r).with('Dot', () => 0).exhaustive()
  size satisfies number
  size satisfies string // fails
  match(shape).with('Circle', () => 0).exhaustive() // fails
  match(shape).with('Dot', ({ r }) => r) // fails
  match(shape).with('Dot', () => 0).with('Dot', () => 0) // fails
  ;<Name extends 'Circle' | 'Dot'>(name: Name) => match(shape).with(name, () => 0).exhaustive() // fails
  ;<S extends Shape>(x: S) => match(x).with('Circle', () => 0).exhaustive() // fails
  ;<S extends Shape>(x: S | null) => match(x).with(['Circle', 'Dot'], () => 0).exhaustive() // fails
  ;<S extends Shape>(x: S | null) => match(x).with(null, () => 0).exhaustive() // fails
  ;<S extends Shape>(x: Readonly<S>) => match(x).with('Circle', () => 0).exhaustive() // fails
  ;(x: Animal) => match(x).by(Bears).with('Bear', () => 0).exhaustive() // fails
  ;(x: Cub) => match(x).by(Both).with('Bear', () => 0).exhaustive() // fails
  ;(x: Box<1>) => match(x).by(Twins).with('Twin', () => 0).exhaustive() // fails
  ;(x: Sink<1>) => match(x).by(Drains).with('Drain', () => 0).exhaustive() // fails`.split('\n')

const FAILING = LINES.filter((line) => line.endsWith('// fails'))

async function failingLines(change = (_name, text) => text) {
  const declarations = Object.entries(readFiles('dist/esm', /\.d\.ts$/))
  const files = Object.fromEntries(declarations.map(([name, text]) => [`core/${name}`, change(name, text)]))
  const { diagnostics } = await compile({ ...files, 'user.ts': LINES.join('\n') }, '7', { skipLibCheck: true })
  return LINES.filter((_line, index) => diagnostics.some(({ line }) => line === index + 1))
}

test('with no trick broken, the marked lines fail', async () => {
  expect(await failingLines()).toEqual(FAILING)
})

test.each(BREAKS)(
  'in %s, if %s gives %s, a plain match still works and no gap compiles',
  async (file, type, result) => {
    // A definition ends before the next line that starts a comment or a declaration.
    const definition = new RegExp(
      `^((?:export )?type ${type}<.*?> = )[^]*?(?=^(/\\*|export|type|interface|declare))`,
      'm',
    )
    const failing = await failingLines((name, text) => {
      if (name !== `checker/${file}.d.ts`) return text
      expect(text).toMatch(definition)
      return text.replace(definition, `$1${result};\n`)
    })
    expect(failing).toEqual(FAILING)
  },
)
